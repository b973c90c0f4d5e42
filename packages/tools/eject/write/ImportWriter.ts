import type TS from "typescript";
import { type Adapter, remember, RUNTIME } from "../../../compiler";
import type { EjectedSource } from "../EjectedSource";
import type { Ejection } from "../Rewrite";
import type { Edit } from "./edits";
import { type ImportStyle, moduleOf, punctuationOf, putFirst, styleOf } from "./header";
import type { Names } from "./Names";

type Node = TS.Node;

/** What symops exports for run time. An import of anything else is erased. */
const VALUE = /^([a-z]|NotImplemented$|OperatorError$)/;

/** What a file must import, now that the compiler no longer adds it. */
export class ImportWriter {
  private readonly source: EjectedSource;
  private readonly style: ImportStyle;
  /** The file's own imports of the runtime's values. */
  private readonly own: TS.ImportSpecifier[];
  /** The new ones: their local names, by their exported ones. */
  private readonly added = new Map<string, string>();

  constructor(
    ejection: Ejection,
    private readonly names: Names,
  ) {
    const source = (this.source = ejection.source);
    this.style = styleOf(ejection);
    const isType = (node: Node): boolean => /^(import\s+)?type\s+(?!as\b)/.test(this.source.textOf(node));
    this.own = this.early
      .filter((each) => moduleOf(source, each) === RUNTIME && !isType(each))
      .map((each) => (each as Partial<TS.ImportDeclaration>).importClause?.namedBindings)
      .flatMap((bindings) => [...((bindings as Partial<TS.NamedImports> | undefined)?.elements ?? [])])
      .filter((each) => !isType(each));
  }

  /** The statements before the first that runs code of the user's. In a circle, the later ones may be too late. */
  private get early(): Node[] {
    const { source } = this;
    const { statements } = source.tree;
    const isOwn = (each: Node): boolean =>
      /^([.#~$/]|@\/)/.test(moduleOf(source, each) ?? "") && !/^import\s+type\b/.test(source.textOf(each));
    const index = statements.findIndex(isOwn);
    return statements.slice(0, index < 0 ? undefined : index);
  }

  /** How the file refers to one of the runtime's functions. */
  nameOf(name: string): string {
    const { names, added } = this;
    if (this.style === "import = require")
      return `${remember(added, "*", () => names.fresh(RUNTIME))}.${name}`;
    const own = this.own.find((each) => (each.propertyName ?? each.name).text === name)?.name.text;
    if (own && !names.isRedeclared(own)) return own;
    return remember(added, name, () => names.fresh(name, RUNTIME + name[0].toUpperCase() + name.slice(1)));
  }

  /** `needsRuntime` says whether the file names a key. */
  edits(adapters: readonly Adapter[], needsRuntime: boolean): Edit[] {
    const { source, style, added, own, names } = this;
    const imports = source.tree.statements.filter((each) => moduleOf(source, each));
    const { quote, end } = punctuationOf(source, imports[0]);
    const runtime = quote + RUNTIME + quote;
    const load = (name: string): string =>
      style === "require" ? `require(${quote}${name}${quote})` : `import ${quote}${name}${quote}`;

    const isKept = (each: Node): boolean => !(each as Partial<TS.ImportDeclaration>).importClause;
    const loaded = new Set(imports.filter(isKept).map((each) => moduleOf(source, each)!));
    const isLoaded = ({ entry, added }: Adapter): boolean => loaded.has(entry) || loaded.has(added!);
    const lines = [
      ...new Set(adapters.filter((each) => !isLoaded(each)).map((each) => each.added ?? each.entry)),
    ];
    const keepsRuntime =
      loaded.has(RUNTIME) ||
      own.some(
        ({ name, propertyName = name }) => VALUE.test(propertyName.text) && names.countOf(name.text) > 1,
      );
    if (needsRuntime && !keepsRuntime && !added.size && !adapters.length) lines.push(RUNTIME);
    const statements = lines.map(load);

    const renames = style === "require" ? ": " : " as ";
    const list = [...added].sort().map(([name, local]) => (name === local ? name : name + renames + local));
    const edits: Edit[] = [];
    if (list.length && own.length && style === "import") edits.push(this.extend(own.at(-1)!, list));
    else if (list.length && style === "import")
      statements.unshift(`import { ${list.join(", ")} } from ${runtime}`);
    else if (list.length && style === "require")
      statements.unshift(`const { ${list.join(", ")} } = require(${runtime})`);
    else if (list.length) statements.unshift(`import ${added.get("*")} = require(${runtime})`);
    return statements.length
      ? [
          ...edits,
          putFirst(
            source,
            statements.map((each) => each + end),
          ),
        ]
      : edits;
  }

  /** import { NotImplemented } from "symops"  →  import { NotImplemented, add } from "symops" */
  private extend(last: Node, list: readonly string[]): Edit {
    const { source } = this;
    const span = source.spanOf(last);
    const isOnOwnLine = /[\r\n][ \t]*$/.test(source.text.slice(last.pos, span.start));
    const comma = isOnOwnLine ? `,${source.lineBreak}${source.indentAt(span.start)}` : ", ";
    return { ...span, rank: 0, parts: [span, comma + list.join(comma)] };
  }
}
