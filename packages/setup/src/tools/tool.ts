import type { Project } from "../Project";

/** Whether operators work in a test file, or what the tool printed if it could not run the file. */
export type TestResult = "works" | "fails" | { readonly output: string };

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
  isUsed(project: Project): boolean;
  /** Plans the changes that it needs, and advises those that must be made by hand. Does nothing if it is set up. */
  setUp(project: Project): void;
  /** For a type checker: whether it writes the JavaScript too. */
  emits?(project: Project): boolean;
  /** For a host: its options, wherever symops is found to be set up in it. */
  ownOptions?(project: Project): OwnOptions[];
  test?(project: Project): TestResult;
}
