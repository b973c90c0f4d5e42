import type { Word } from "./words";

export interface ScriptPlace {
  readonly script: string;
  /** Which of the script's commands it is. */
  readonly index: number;
  /** Where it is written, if that is another script, which this one starts with more arguments. */
  readonly origin?: ScriptPlace;
}

/** One program that a script starts. */
export class Command {
  constructor(
    /** What stands before it and matters to how it runs: variables, `cross-env`, `c8`, `symops exec`. */
    readonly lead: readonly Word[],
    /** The program's own word, and its arguments. */
    readonly words: readonly Word[],
    /** The name of the program. It is empty if the script is not understood that far. */
    readonly program: string,
    /** Where words can be put before it. */
    readonly start: number,
    /** None, for a command that no script has, and that a config implies. */
    readonly place?: ScriptPlace,
  ) {}

  get args(): string[] {
    return this.words.slice(1).map(({ text }) => text);
  }

  /** The program and its arguments, for patterns to match. */
  get text(): string {
    return [this.program, ...this.args].join(" ");
  }

  get isUnderSymops(): boolean {
    return this.lead.some(({ text }) => text === "symops");
  }

  /** Whether one of its words, or of those before it, has this text in it. */
  mentions(text: string): boolean {
    return [...this.lead, ...this.words].some((word) => word.text.includes(text));
  }

  /** The values that it gives to these flags, as `--flag value` or `--flag=value`. */
  valuesOf(...flags: string[]): string[] {
    return this.args.flatMap((arg, index, args) => {
      const [flag] = arg.split("=");
      if (!flags.includes(flag)) return [];
      return flag === arg ? (args[index + 1] ?? []) : arg.slice(flag.length + 1);
    });
  }
}
