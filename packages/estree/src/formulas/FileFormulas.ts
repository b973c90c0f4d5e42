// Reduces a file's classes and rules to formulas. The file that defines them and the files that use them must come to the
// same ones, whatever parser their hosts have, so both read the text here.
import {
  carriesFormulas,
  type ClassFormulas,
  type Guesses,
  keyNames,
  mentions,
  type Placed,
  type RuleFormulas,
  RUNTIME,
  type Settings,
} from "../../../compiler/src";
import { loadParser, parse } from "../parse";
import { hasOperatorMethod, readClass } from "./classes";
import { readRules } from "./rules";
import { TopLevel } from "./TopLevel";

const NAMES_KEY = new RegExp(`\\bSymbol\\.(?:${[...keyNames].join("|")})\\b`);

export class FileFormulas {
  readonly rules: readonly Placed<RuleFormulas>[];
  private readonly classes = new Map<string, Placed<ClassFormulas> | string>();

  private constructor(private readonly file: TopLevel) {
    this.rules = readRules(file);
  }

  /** Nothing, if oxc cannot read the text. Its operators are then not fused, and the host judges its syntax. */
  static read(text: string, fileName: string, scope: Settings["scope"]): FileFormulas | undefined {
    const parser = loadParser();
    if (!("parseSync" in parser)) return undefined;
    const language = /\.tsx$/.test(fileName) ? "tsx" : /\.[cm]?jsx?$/.test(fileName) ? "js" : "ts";
    const program = parse(parser, text, language, "unambiguous");
    return "body" in program
      ? new FileFormulas(new TopLevel(parser, program, text, scope === "all"))
      : undefined;
  }

  /** A top-level class's formulas, or why it has none, to follow its name. */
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

  /** What is stamped: the rules, the classes with operators, and the classes that those name. */
  definitions(): Placed[] {
    const { file, rules } = this;
    const names = new Set(rules.flatMap(({ definition }) => definition.outer));
    for (const [name, variable] of file.variables)
      if (variable.is === "class" && hasOperatorMethod(file, variable.node)) names.add(name);
    const found: Placed[] = [...rules];
    for (const name of names) {
      const placed = this.classNamed(name);
      if (typeof placed !== "object") continue;
      found.push(placed);
      for (const outer of placed.definition.outer) names.add(outer);
    }
    return found.sort((a, b) => a.start - b.start);
  }
}

/** Whether a file is worth reading for stamps. One that does not need the runtime is not made to load it. */
export function mayDefine(text: string, settings: Settings): boolean {
  if (!settings.fuse || settings.scope === "none" || settings.mayMeasureCoverage || settings.isScript)
    return false;
  const hasClass = text.includes("class") && text.includes("Symbol");
  const isOurs = mentions(text, RUNTIME)
    ? hasClass || text.includes("defineOperator")
    : hasClass && NAMES_KEY.test(text);
  return isOurs && !carriesFormulas(text);
}

/** What `compileTree` has to stamp in a file. */
export function definitionsIn(
  text: string,
  fileName: string,
  settings: Settings,
  guesses?: Guesses,
): Placed[] {
  if (!mayDefine(text, settings)) return [];
  return FileFormulas.read(text, fileName, settings.scope)?.definitions() ?? [];
}
