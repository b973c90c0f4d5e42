import type { Formula, Formulas } from "../follow/formula";
import type { TopLevel } from "./TopLevel";

/** Thrown at code that a formula cannot hold. Its text is the reason, such as "has a for statement". */
export class Unreadable {
  constructor(readonly what: string) {}
}

export function stop(what: string): never {
  throw new Unreadable(what);
}

/** What the formulas of one class, or of one rule, take from the top level of their file. */
export class Enclosure {
  readonly outer = new Set<string>();
  readonly helpers = new Map<string, Formula>();
  /** Whether one of the formulas fills an array. */
  hasLoop = false;

  /** `className` always means the class itself. */
  constructor(
    readonly file: TopLevel,
    readonly className?: string,
  ) {}

  get parts(): { outer: string[]; helpers: Formulas } {
    return { outer: [...this.outer], helpers: Object.fromEntries(this.helpers) };
  }

  /** Takes back what was mentioned by code that proves unreadable. */
  attempt<T>(read: () => T): T | ["stop", string] {
    const lists = [this.outer, this.helpers].map((list) => [list, list.size] as const);
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      for (const [list, size] of lists) for (const name of [...list.keys()].slice(size)) list.delete(name);
      return ["stop", error.what];
    }
  }
}
