import type TS from "typescript";
import { append } from "../../checker/src";
import { importsOf, isGlobalFile } from "../../typescript-syntax/src";

/** Which files of a program take types from which. */
export class ImportGraph {
  private readonly importers = new Map<string, string[]>();
  private readonly imports = new Map<string, string[]>();
  private readonly globals: ReadonlySet<string>;

  /** `globals` are the files that every file can see: scripts, and modules that augment something. */
  constructor(
    private readonly files: readonly string[],
    edges: Iterable<readonly [importer: string, imported: string]>,
    globals: readonly string[],
  ) {
    this.globals = new Set(globals);
    for (const [importer, imported] of edges) {
      append(this.importers, imported, importer);
      append(this.imports, importer, imported);
    }
  }

  isGlobal(file: string): boolean {
    return this.globals.has(file);
  }

  importersOf(file: string): readonly string[] {
    return this.importers.get(file) ?? [];
  }

  importsOf(file: string): readonly string[] {
    return this.imports.get(file) ?? [];
  }

  /** The files whose types can reach these, and these. */
  upstream(files: readonly string[]): Set<string> {
    return reach([...files, ...this.globals], this.imports);
  }

  /** The files that these files' types can reach, and these. */
  downstream(files: readonly string[]): Set<string> {
    const reached = reach(files, this.importers);
    return [...this.globals].some((file) => reached.has(file)) ? new Set(this.files) : reached;
  }
}

function reach(from: readonly string[], edges: ReadonlyMap<string, string[]>): Set<string> {
  const reached = new Set(from);
  for (const file of reached) for (const next of edges.get(file) ?? []) reached.add(next);
  return reached;
}

/** What decides a file's place in the graph, as a text. Nothing, if that is more than the modules that it names. */
export function linksOf(file: TS.SourceFile): string | undefined {
  if (isGlobalFile(file) || file.text.includes("<reference")) return undefined;
  return JSON.stringify(importsOf(file).map(({ text }) => text));
}
