import type { Stamped } from "../follow/carried";
import { type ClassFormulas, isClass, type RuleFormulas } from "../follow/formula";

/** The formulas that belong together: those of one source file, or of one published package. */
export interface Unit {
  readonly classes: ReadonlyMap<string, Stamped<ClassFormulas>>;
  readonly rules: readonly Stamped<RuleFormulas>[];
  /** Why a class is not among `classes`. It completes "the class Vec …". */
  whyNot(name: string): string;
  /** The name that a variable of the formulas has where it is declared. Nothing, if it is the unit's own. */
  importedAs(local: string): string | undefined;
}

export function unitOf(definitions: readonly Stamped[], whyNot: Unit["whyNot"]): Unit {
  const classes = definitions.filter((each): each is Stamped<ClassFormulas> => isClass(each.definition));
  return {
    classes: new Map(classes.map((each) => [each.definition.name, each])),
    rules: definitions.filter((each): each is Stamped<RuleFormulas> => !isClass(each.definition)),
    whyNot,
    importedAs: (local) => local,
  };
}
