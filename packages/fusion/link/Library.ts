import { memoise } from "../../types/checker";
import { FileFormulas, mayDefine } from "../../syntax/estree";
import type { ProjectViews } from "../../types/project/ProjectViews";
import type { View } from "../../types/project/view-files";
import { Published } from "./published";
import { type Unit, unitOf } from "./Unit";

const parsed = new WeakMap<View, FileFormulas | undefined>();

function formulasOf(view: View): FileFormulas | undefined {
  if (!parsed.has(view)) parsed.set(view, FileFormulas.read(view.source, view.fileName, view.options.scope));
  return parsed.get(view);
}

const declaresClass = ({ source }: View, name: string): boolean => source.includes(`class ${name}`);

/** The formulas in a project's files and in its packages, at one moment. */
export class Library {
  private readonly published = new Published();
  private upstream: { readonly of: string; readonly files: ReadonlySet<string> } | undefined;

  constructor(private readonly views: ProjectViews) {}

  readonly unitOf = memoise((fileName: string): Unit => {
    const view = this.views.get(fileName);
    return view ? this.unitOfSource(view) : this.published.unitOf(fileName);
  });

  /** The files from which one can have got a class or a rule, the user's own last. `name` is that of a class. */
  filesBehind(fileName: string, name?: string): string[] {
    const candidates = this.filesHolding(name);
    if (!candidates.length) return [];
    if (this.upstream?.of !== fileName)
      this.upstream = { of: fileName, files: this.views.graph.upstream([fileName]) };
    return candidates.filter((each) => this.upstream!.files.has(each));
  }

  private readonly filesHolding = memoise((name: string | undefined): string[] => {
    const { views } = this;
    const mayHold = (view: View): boolean =>
      name ? declaresClass(view, name) : view.source.includes("defineOperator");
    const holds = ({ classes, rules }: Unit): boolean => (name ? classes.has(name) : rules.length > 0);
    const own = views
      .all()
      .filter(mayHold)
      .map(({ fileName }) => fileName);
    return [...views.overloading.filter((each) => !views.get(each)), ...own].filter((each) =>
      holds(this.unitOf(each)),
    );
  });

  private unitOfSource(view: View): Unit {
    const formulas = mayDefine(view.source, view.options) ? formulasOf(view) : undefined;
    const whyNot = (name: string): string => {
      if (view.options.scope === "none" || !view.options.fuse)
        return "is in a file whose options leave it out";
      const all = formulasOf(view);
      if (!all) return "is in a file that oxc-parser cannot read here";
      const found = all.classNamed(name) ?? "is not defined at the top of its file";
      return typeof found === "string"
        ? found
        : "gets no operators from its own methods, or from a call of defineOperator at the top of its file";
    };
    return {
      ...unitOf(formulas?.definitions() ?? [], whyNot),
      importedAs: (local) => formulas?.importedAs(local),
    };
  }
}
