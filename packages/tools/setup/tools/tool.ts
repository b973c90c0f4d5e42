import type { Project } from "../Project";
import type { Command } from "../scripts/Command";

export const STACKS = "node_modules/symops/docs/stacks.md";

/** The options that a file gives to one host, which win over symops.config.json. A value may be `UNREADABLE`. */
export interface OwnOptions {
  readonly file: string;
  readonly scope?: unknown;
  readonly unmatched?: unknown;
}

/** Something that reads the user's code, and so needs symops set up. */
export interface Tool {
  readonly name: string;
  readonly role: "install" | "build" | "run" | "tests" | "type check" | "lint" | "editor";
  /** Whether its settings are a personal choice, so that `doctor` does not fail without them. */
  readonly isPersonal?: boolean;
  /** Whether symops cannot get into it at all. */
  readonly isClosed?: boolean;
  /** Matches the program and the arguments of a command that starts it. */
  readonly command?: RegExp;
  /** For a command that `command` matches: whether it is this tool's after all. */
  takes?(project: Project, command: Command): boolean;
  /** If no script starts it: the command that the project's files imply. It is empty for what is no program. */
  implied?(project: Project): string | false | undefined;
  /**
   * Adds the changes that it needs, and advises those that must be made by hand. Does nothing if it is set up, and
   * gives the project a doubt if that cannot be told. The doctor's verdict is what this has added to the set of changes.
   */
  setUp(project: Project, command: Command): void;
  /** For a type checker: whether it writes the JavaScript too. */
  emits?(project: Project, command: Command): boolean;
  /** For a host: its options, wherever symops is found to be set up in it. */
  ownOptions?(project: Project, command: Command): OwnOptions[];
}
