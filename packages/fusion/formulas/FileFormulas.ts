// Reduces a file's classes and rules to formulas. The file that defines them and the files that use them must come to the
// same ones, whatever parser their hosts have, so both read the text here.
import { keyNames, mentions, RUNTIME, type Settings, type Span } from "../../compiler";
import { keyOf } from "../../system";
import { carriesFormulas } from "../follow/carried";
import type { ClassFormulas, RuleFormulas } from "../follow/formula";
import type { Placed } from "../follow/guesses";
import { hasOperatorMethod, readClass } from "./classes";
import { readRules } from "./rules";
import { TopLevel, type TopVariable } from "./TopLevel";

const NAMES_KEY = new RegExp(`\\bSymbol\\.(?:${[...keyNames].join("|")})\\b`);

export class FileFormulas {
  readonly rules: readonly Placed<RuleFormulas>[];
  private readonly classes = new Map<string, Placed<ClassFormulas> | string>();

  private constructor(private readonly file: TopLevel) {
    this.rules = readRules(file);
  }

  /** Nothing, if oxc cannot read the text. Its operators are then not fused, and the host judges its syntax. */
  static read(text: string, fileName: string, scope: Settings["scope"]): FileFormulas | undefined {
    const file = TopLevel.read(text, fileName, scope === "all");
    return file && new FileFormulas(file);
  }

  /** A top-level class's formulas, or why it has none, such as "has a decorator". */
  classNamed(name: string): Placed<ClassFormulas> | string | undefined {
    const variable = this.file.variables.get(name);
    if (variable?.is !== "class") return undefined;
    if (!this.classes.has(name)) this.classes.set(name, readClass(this.file, variable.node));
    return this.classes.get(name);
  }

  /** The name under which a variable is imported. Nothing, if it is not. */
  importedAs(local: string): string | undefined {
    const variable = this.file.variables.get(local);
    return variable?.is === "import" ? variable.name : undefined;
  }

  /** The methods of a top-level class, by their names in its record. */
  methodsOf(name: string): [string, Span][] {
    const { node } = this.file.variables.get(name) as Extract<TopVariable, { is: "class" }>;
    return node.body.body.flatMap((each) =>
      each.type === "MethodDefinition" && !each.computed
        ? [[(each.static ? "$$" : "$") + keyOf(each.key), { start: each.key.start, end: each.end }]]
        : [],
    );
  }

  /** What may be stamped: the rules, the classes with operators, and the classes that those name. */
  definitions(): Placed[] {
    const { file, rules } = this;
    const withOperators = [...file.variables].flatMap(([name, variable]) =>
      variable.is === "class" && hasOperatorMethod(file, variable.node) ? name : [],
    );
    const classes = this.withNamed([
      ...rules.flatMap(({ definition }) => definition.outer),
      ...withOperators,
    ]);
    const shared = this.withNamed(
      classes.map(({ definition }) => definition.name).filter((name) => file.exported.has(name)),
    );
    const found: Placed[] = [
      ...rules,
      ...classes.map((each) => ({ ...each, isPublic: shared.includes(each) })),
    ];
    return found.sort((a, b) => a.start - b.start);
  }

  /** The classes of these names that have formulas, and those that their formulas name. */
  private withNamed(given: readonly string[]): Placed<ClassFormulas>[] {
    const [names, found] = [new Set(given), [] as Placed<ClassFormulas>[]];
    for (const name of names) {
      const placed = this.classNamed(name);
      if (typeof placed !== "object") continue;
      found.push(placed);
      for (const outer of placed.definition.outer) names.add(outer);
    }
    return found;
  }
}

/** Whether a file is worth reading for stamps. One that does not need the runtime is not made to load it. */
export function mayDefine(text: string, settings: Settings): boolean {
  const { fuse, scope, mayMeasureCoverage, isScript, hasOtherTransformer } = settings;
  if (!fuse || scope === "none" || mayMeasureCoverage || isScript || hasOtherTransformer) return false;
  const hasClass = text.includes("class") && text.includes("Symbol");
  const isOurs = mentions(text, RUNTIME)
    ? hasClass || text.includes("defineOperator")
    : hasClass && NAMES_KEY.test(text);
  return isOurs && !carriesFormulas(text);
}

/** The classes and rules that a file defines, and that get a stamp. */
export function definitionsIn(text: string, fileName: string, settings: Settings): Placed[] {
  if (!mayDefine(text, settings)) return [];
  return FileFormulas.read(text, fileName, settings.scope)?.definitions() ?? [];
}
