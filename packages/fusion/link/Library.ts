import { memoise, remember, type ResolvedOptions } from "../../compiler";
import { FileFormulas, mayDefine } from "../formulas/FileFormulas";
import { Published } from "./published";
import { type Unit, unitOf } from "./Unit";

/** One version of a user's file. */
interface SourceFile {
  readonly fileName: string;
  readonly source: string;
  readonly options: ResolvedOptions;
}

/** What fusion needs to know of a project. */
export interface ProjectFiles {
  /** Nothing, for a file that is not one of the user's sources. */
  get(fileName: string): SourceFile | undefined;
  all(): readonly SourceFile[];
  /** The files that can declare an operator method. */
  readonly overloading: readonly string[];
  readonly graph: { upstream(fileNames: readonly string[]): ReadonlySet<string> };
}

const parsed = new WeakMap<SourceFile, FileFormulas | undefined>();

function formulasOf(file: SourceFile): FileFormulas | undefined {
  return remember(parsed, file, () => FileFormulas.read(file.source, file.fileName, file.options.scope));
}

const declaresClass = ({ source }: SourceFile, name: string): boolean => source.includes(`class ${name}`);

/** The formulas in a project's files and in its packages, at one moment. */
export class Library {
  private readonly published = new Published();
  private upstream: { readonly of: string; readonly files: ReadonlySet<string> } | undefined;

  constructor(private readonly files: ProjectFiles) {}

  readonly unitOf = memoise((fileName: string): Unit => {
    const file = this.files.get(fileName);
    return file ? this.unitOfSource(file) : this.published.unitOf(fileName);
  });

  /** The files upstream of `fileName` that declare the class `name`, or with no name a rule. The user's own come last. */
  filesBehind(fileName: string, name?: string): string[] {
    const candidates = this.filesHolding(name);
    if (!candidates.length) return [];
    if (this.upstream?.of !== fileName)
      this.upstream = { of: fileName, files: this.files.graph.upstream([fileName]) };
    return candidates.filter((each) => this.upstream!.files.has(each));
  }

  private readonly filesHolding = memoise((name: string | undefined): string[] => {
    const { files } = this;
    const mayHold = (file: SourceFile): boolean =>
      name ? declaresClass(file, name) : file.source.includes("defineOperator");
    const holds = ({ classes, rules }: Unit): boolean => (name ? classes.has(name) : rules.length > 0);
    const own = files
      .all()
      .filter(mayHold)
      .map(({ fileName }) => fileName);
    return [...files.overloading.filter((each) => !files.get(each)), ...own].filter((each) =>
      holds(this.unitOf(each)),
    );
  });

  private unitOfSource(file: SourceFile): Unit {
    const formulas = mayDefine(file.source, file.options) ? formulasOf(file) : undefined;
    const whyNot = (name: string): string => {
      if (file.options.scope === "none" || !file.options.fuse)
        return "is in a file whose options leave it out";
      const all = formulasOf(file);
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
