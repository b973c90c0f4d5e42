// What the readers of three and Babylon.js share.
import type { Stamped } from "../../../compiler/src";

/** Gives what `read` finds in a file's text. */
export type Find = (file: string, read: (text: string) => Stamped[]) => Stamped[];

/** A class of a library's file, alone, so that no formula names a variable that its stamp cannot read. */
export function classIn(text: string, name: string): string {
  return new RegExp(`^(?:export )?class ${name} \\{$[^]*?^\\}$`, "m").exec(text)?.[0] ?? "";
}
