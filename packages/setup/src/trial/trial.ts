import { basename } from "node:path";
import type { Copy } from "./Copy";

/** What running a command has shown. */
export interface Evidence {
  /** None, if it did not get as far as our code. */
  readonly verdict?: "works" | "fails";
  /** Whether it ran, even if it never came to our code. */
  readonly started: boolean;
  /** What it printed, or why it was not run. */
  readonly output: string;
  /** The sources that a build has left uncompiled, where it has compiled others. */
  readonly missed?: readonly string[];
}

/** One way to get evidence. Scripts that come to the same `key` share it. */
export interface Trial {
  readonly key: string;
  /** How the report ends: "operators are …". */
  readonly claim: string;
  perform(copy: Copy): Promise<Evidence>;
}

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

/** Whether a file is code, and not a declaration or what a tool has generated. */
export const isScript = (file: string): boolean =>
  /(?<!\.d)\.[cm]?[jt]sx?$/.test(file) && !/(^|\/)\./.test(file);

/** Whether it is the user's code, and not a tool's config. */
export function isSource(file: string): boolean {
  return isScript(file) && !/(^|[.-])(config|workspace|preset)[.-]/.test(basename(file));
}
