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

/** The way from a script back to the source: its maps, the last step's first, and the lines above its file. */
export interface Origin {
  readonly maps: string[];
  readonly linesAbove: number;
}

export interface Runnable extends Modules {
  readonly main: string;
  readonly origins: Record<string, Origin>;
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

/** A run ends with `done` or `failed`. `lines` are those of the source that led to the error, innermost first. */
export type Report =
  | { readonly is: "line" | "error"; readonly text: string }
  | { readonly is: "failed"; readonly text: string; readonly lines: number[] }
  | { readonly is: "done" };

/** The sandbox has a global function of this name, through which the program passes what it throws. */
export const NOTE_THROW = "playground$throw";

export const MOST_LINES = 1000;
const LONGEST_LINE = 10_000;

/** A text that is too long for the page ends with a mark. Cutting it again changes nothing. */
export function cut(text: string): string {
  if (text.length <= LONGEST_LINE) return text;
  const mark = ` … (cut short, from ${text.length} characters)`;
  return text.slice(0, LONGEST_LINE - mark.length) + mark;
}
