import type { API, CompilerDiagnostic, Installation, ParsedTsconfig, TypeScript7 } from "../../../types";
import type { BuildFlags } from "./build-flags";
import type { Reporter } from "./report";

/** What the command line asks for. */
export interface Job {
  readonly installation: Installation;
  readonly ts: TypeScript7;
  readonly api: API;
  readonly reporter: Reporter;
  readonly line: ParsedTsconfig;
  /** The tsconfigs to compile. Undefined stands for the command line's own files. */
  readonly configs: readonly (string | undefined)[];
  /** The flags of `--build`, if it was given. */
  readonly build?: BuildFlags;
}

export interface BuildResult {
  readonly errors: CompilerDiagnostic[];
  readonly isSkipped: boolean;
}
