// A content mapper turns a file such as App.vue into TypeScript. Only a tsconfig's own program runs mappers, and ours are
// made from lists of files. So they are given what the mappers have made, as ordinary sources: App.vue.ts.
import { extname } from "node:path";
import type TS from "typescript";
import type { Unsaved } from "../project/Engine";
import type { API, CompilerDiagnostic, TypeScript7 } from "./api";
import type { ProjectConfig } from "./config";
import { locate } from "./locate";

interface Range {
  readonly pos: number;
  readonly end: number;
}

/** What the tree of a mapped file has beside that of any other. */
interface MappedTree extends TS.SourceFile {
  readonly originalText: string;
  readonly virtualFileName: string;
  readonly canonicalSourceFileName?: string;
  readonly spanMap?: { virtualToOriginalSpan(range: Range): { range: Range } };
  readonly diagnosticDirectives?: readonly {
    virtualRange: Range;
    originalRange: Range;
    policy: number;
    unusedCode: number;
  }[];
}

const EXPECTS_ERROR = 1;
const [ERROR, NEEDS_FLAG] = [1, 18068];

export class MappedFiles {
  /** By the name that each has in our programs. */
  private readonly trees = new Map<string, MappedTree>();
  /** What is wrong with the mappers, and what they have reported. */
  readonly errors: CompilerDiagnostic[] = [];
  readonly texts = new Map<string, string>();
  readonly roots: readonly string[];
  readonly options: TS.CompilerOptions = {};

  constructor(ts: TypeScript7, api: API, project: ProjectConfig, unsaved: Unsaved) {
    const isMapped = (name: string): boolean => project.mappedExtensions.some((each) => name.endsWith(each));
    this.roots = project.fileNames.filter((name) => !isMapped(name));
    if (!project.mappedExtensions.length) return;
    const [config] = project.configFiles;
    if (!project.options.runExternalCode) {
      const text = "Content mappers require the '--runExternalCode' command line flag to be enabled.";
      this.errors.push({ pos: -1, end: -1, code: NEEDS_FLAG, category: ERROR, text });
      return;
    }

    const snapshot = api.createSnapshot({
      openProjects: [config],
      fileSystem: ts.createFileSystemLayer([...unsaved]),
    });
    const [{ program }] = snapshot.getProjects();
    const names = program
      .getSourceFileNames()
      .filter((name) => isMapped(name) || isMapped(name.replace(/\.\d+\.\w+$/, "")));
    for (const tree of names
      .map((name) => program.getSourceFile(name) as MappedTree)
      .filter((each) => each.virtualFileName)) {
      this.trees.set(tree.virtualFileName, tree);
      this.texts.set(tree.virtualFileName, tree.text);
    }
    this.errors.push(
      ...program
        .getConfigFileParsingDiagnostics()
        .filter(({ code }) => project.errors.every((each) => each.code !== code)),
    );
    this.errors.push(
      ...(names.length ? program.getSyntacticDiagnostics(names) : program.getProgramDiagnostics()),
    );
    snapshot.dispose();
    this.roots = [...this.roots, ...this.trees.keys()];
    const format = project.options.module ?? 0;
    if (format >= ts.ModuleKind.Node16 && format <= ts.ModuleKind.NodeNext) this.declareForNode();
  }

  /** Under Node's rules, an import of App.vue is not tried with `.ts` after it. It finds App.d.vue.ts. */
  private declareForNode(): void {
    this.options.allowArbitraryExtensions = true;
    for (const { fileName, canonicalSourceFileName, text } of this.trees.values()) {
      if (canonicalSourceFileName) continue;
      const source = JSON.stringify(`./${fileName.replace(/.*\//, "")}.js`);
      const ofDefault = /\bexport\s+default\b|\bas\s+default\b/.test(text)
        ? `export { default } from ${source};`
        : "";
      this.texts.set(declarationOf(fileName), `export * from ${source};${ofDefault}`);
    }
  }

  /** The user's files that were mapped. */
  get sources(): string[] {
    return [...this.trees.values()].map(originalOf);
  }

  /** As in tsc, a mapped file gives no JavaScript, and the declarations of App.vue are App.d.vue.ts. */
  outputNameOf(output: string, source: string): string | undefined {
    const tree = this.trees.get(source);
    if (!tree) return output;
    const [, stem, map = ""] = /^(.*)\.d\.[cm]?ts(\.map)?$/.exec(output) ?? [];
    return stem && (tree.canonicalSourceFileName ? output : declarationOf(stem) + map);
  }

  /** Places diagnostics in the user's own text. If they are `all` that there are, the mappers' directives apply. */
  toOriginal(diagnostics: readonly CompilerDiagnostic[], isAll = false): CompilerDiagnostic[] {
    if (!this.trees.size) return [...diagnostics];
    let kept = [...diagnostics];
    const unmet: CompilerDiagnostic[] = [];
    for (const [name, tree] of isAll && !this.errors.length ? this.trees : []) {
      for (const { virtualRange, originalRange, policy, unusedCode } of tree.diagnosticDirectives ?? []) {
        const others = kept.filter(
          ({ fileName, pos }) => fileName !== name || pos < virtualRange.pos || pos >= virtualRange.end,
        );
        if (policy === EXPECTS_ERROR && others.length === kept.length)
          unmet.push({
            ...placeIn(tree, originalRange),
            code: unusedCode,
            category: ERROR,
            text: "This directive expects an error, and there is none.",
          });
        kept = others;
      }
    }
    const placed = kept.map((each) => {
      const tree = this.trees.get(each.fileName ?? "");
      const place =
        tree && placeIn(tree, tree.spanMap?.virtualToOriginalSpan(each).range ?? { pos: 0, end: 0 });
      return {
        ...each,
        ...place,
        relatedInformation: each.relatedInformation && this.toOriginal(each.relatedInformation),
      };
    });
    return [...placed, ...unmet];
  }
}

function originalOf({ canonicalSourceFileName, fileName }: MappedTree): string {
  return canonicalSourceFileName ?? fileName;
}

function declarationOf(fileName: string): string {
  const extension = extname(fileName);
  return `${fileName.slice(0, -extension.length)}.d${extension}.ts`;
}

function placeIn(
  tree: MappedTree,
  { pos, end }: Range,
): Pick<CompilerDiagnostic, "fileName" | "pos" | "end"> {
  return { fileName: originalOf(tree), ...locate(tree.originalText, pos, end) };
}
