import type { Project } from "../Project";

/** What putting a probe through a tool has shown, or else what the tool printed when it did not get as far. */
export type Verdict = "works" | "fails" | { readonly output: string };

/** Something that reads the user's code, and has to be told of symops. */
export interface Tool {
  readonly name: string;
  readonly role: "install" | "build" | "run" | "tests" | "type check" | "lint" | "editor";
  /** Whether its settings are each person's own, so that a project is in order without them. */
  readonly isPersonal?: boolean;
  isUsed(project: Project): boolean;
  /** Plans the changes that it needs, or advises those that cannot be made for the user. None, if it is set up. */
  setUp(project: Project): void;
  /** For a type checker: whether it writes the JavaScript too. */
  emits?(project: Project): boolean;
  probe?(project: Project): Verdict;
}
