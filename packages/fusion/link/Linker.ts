import { adapterIn, ADAPTERS } from "../../compiler";
import type { Stamped } from "../follow/carried";
import type { Definition, RuleFormulas } from "../follow/formula";
import type { Linked, TypeGuess, ValueClass } from "../follow/guesses";
import type { Library } from "./Library";

/** Joins the formulas that one file's expressions may come to. Names are matched by their spelling, as it is all a guess. */
export class Linker {
  private readonly classes = new Map<string, ValueClass>();
  private rules: Linked<RuleFormulas>[] | undefined;

  constructor(
    private readonly library: Library,
    private readonly fileName: string,
  ) {}

  /** Differs whenever something that has been linked does. */
  get key(): string {
    return [...this.classes.values(), ...(this.rules ?? [])]
      .map(({ stamp, sourceKeys }) => JSON.stringify([stamp, sourceKeys]))
      .join();
  }

  /** For an instance of the class that a file declares under this name. */
  guess(declaredIn: string, name: string): TypeGuess {
    const type = this.classIn(declaredIn, name);
    if (type) return { is: "instance", type };
    const unit = this.library.unitOf(declaredIn);
    return {
      is: "overloading",
      why: `the class ${name} ${unit.classes.has(name) ? "is not exported" : unit.whyNot(name)}`,
    };
  }

  private classIn(fileName: string, name: string): ValueClass | undefined {
    const found = this.library.unitOf(fileName).classes.get(name);
    if (!found || (found.isPublic === false && fileName !== this.fileName)) return undefined;
    const rules = this.linkRules();
    if (!this.classes.has(found.stamp)) {
      const classes = new Map<string, ValueClass>();
      this.classes.set(found.stamp, { ...found, classes, rules });
      this.linkOuter(found, fileName, classes);
    }
    return this.classes.get(found.stamp);
  }

  private linkRules(): Linked<RuleFormulas>[] {
    if (this.rules) return this.rules;
    const rules: Linked<RuleFormulas>[] = (this.rules = []);
    for (const fileName of this.library.filesBehind(this.fileName)) {
      for (const rule of this.library.unitOf(fileName).rules) {
        if (rules.some(({ stamp }) => stamp === rule.stamp)) continue;
        const classes = new Map<string, ValueClass>();
        rules.push({ ...rule, classes });
        this.linkOuter(rule, fileName, classes);
      }
    }
    return rules;
  }

  private linkOuter(
    { definition }: Stamped<Definition>,
    fileName: string,
    classes: Map<string, ValueClass>,
  ): void {
    for (const local of definition.outer) {
      const name = this.library.unitOf(fileName).importedAs(local);
      let type = this.classIn(fileName, local);
      for (const other of name && !type ? this.filesDeclaring(name, fileName) : [])
        type ??= this.classIn(other, name!);
      if (type) classes.set(local, type);
    }
  }

  /** Likeliest first. Several libraries have a `Vector3`, and an adapter means that of its own. */
  private filesDeclaring(name: string, importer: string): string[] {
    const files = this.library.filesBehind(this.fileName, name).reverse();
    const adapter = adapterIn(importer);
    const { library } = ADAPTERS.find(({ entry }) => adapter?.entry.startsWith(entry)) ?? {};
    return library ? files.filter((each) => library.files.test(each)) : files;
  }
}
