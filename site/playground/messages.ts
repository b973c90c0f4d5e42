// What the page, the compiler's worker and the sandbox tell each other.

/** The switches. All but `output` are options of symops. */
export interface Settings {
  readonly output: "typed" | "babel";
  readonly scope: string;
  readonly unmatched: string;
  readonly uncompiled: string;
  readonly fuse: boolean;
}

export interface Program {
  readonly source: string;
  readonly settings: Settings;
}

/** Positions count from the start of the whole source. */
export interface Problem {
  readonly from: number;
  readonly to: number;
  readonly severity: "error" | "warning";
  readonly message: string;
}

export interface Hover {
  readonly from: number;
  readonly to: number;
  readonly signature: string;
  readonly documentation: string;
}

export interface Completion {
  readonly label: string;
  readonly kind: string;
  readonly sortText: string;
}

/** CommonJS files by path, and the file that each package's name leads to. */
export interface Modules {
  readonly scripts: Record<string, string>;
  readonly entries: Record<string, string>;
}

/** A package as the playground fetches it. `files` are those that only the compiler reads. */
export interface Pack extends Modules {
  readonly files: Record<string, string>;
}

export interface Runnable extends Modules {
  readonly main: string;
}

export interface Compiled {
  readonly problems: Problem[];
  readonly output: string;
  readonly view: string;
  /** Nothing, if the source has a syntax error. */
  readonly runnable?: Runnable;
}

/** The questions that the compiler's worker answers. */
export interface Questions {
  compile(program: Program): Promise<Compiled>;
  hover(program: Program, position: number): Promise<Hover | undefined>;
  complete(program: Program, position: number): Promise<Completion[]>;
}

/** With `time`, the program's two exported functions are timed once it has run. */
export interface Job {
  readonly runnable: Runnable;
  readonly task: "run" | "time";
}

export type Report = { readonly is: "line" | "error"; readonly text: string } | { readonly is: "done" };

export const MOST_LINES = 1000;
export const LONGEST_LINE = 10_000;
