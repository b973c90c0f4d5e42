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

/** Whether a file is the user's code, and not a declaration, a tool's config, or what a tool has generated. */
export function isSource(file: string): boolean {
  const isScript = /(?<!\.d)\.[cm]?[jt]sx?$/.test(file) && !/(^|\/)\./.test(file);
  return isScript && !/(^|[.-])(config|workspace|preset)[.-]/.test(basename(file));
}
