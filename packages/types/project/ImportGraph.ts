import type TS from "typescript";
import { append } from "../../compiler";
import { importsOf, isGlobalFile } from "../../syntax";
import { mayListRules } from "../view/rules";

/** Which files of a program take types from which. */
export class ImportGraph {
  private readonly importers = new Map<string, string[]>();
  private readonly imports = new Map<string, string[]>();
  private readonly globals: ReadonlySet<string>;
  private groups: string[][] | undefined;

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

  importsOf(file: string): readonly string[] {
    return this.imports.get(file) ?? [];
  }

  /** The files in groups that import each other, each group after those that it imports. Most are of one file. */
  get circles(): string[][] {
    return (this.groups ??= this.findCircles());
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

  /** Kosaraju's algorithm, with no recursion. */
  private findCircles(): string[][] {
    const [seen, finished] = [new Set<string>(), new Set<string>()];
    const pending = [...this.files];
    while (pending.length) {
      const file = pending.at(-1)!;
      if (seen.has(file)) finished.add(pending.pop()!);
      else
        for (const next of this.importers.get(file) ?? [])
          if (!seen.has(next) && next !== file) pending.push(next);
      seen.add(file);
    }
    return [...finished].reverse().flatMap((file) => {
      const circle = finished.delete(file) ? [file] : [];
      for (const member of circle)
        for (const next of this.importsOf(member)) if (finished.delete(next)) circle.push(next);
      return circle.length ? [circle.sort()] : [];
    });
  }
}

function reach(from: readonly string[], edges: ReadonlyMap<string, string[]>): Set<string> {
  const reached = new Set(from);
  for (const file of reached) for (const next of edges.get(file) ?? []) reached.add(next);
  return reached;
}

/** What decides a file's place in the graph, as a text. Nothing, if that is more than the modules that it names. */
export function linksOf(file: TS.SourceFile): string | undefined {
  if (isGlobalFile(file) || mayListRules(file.text) || file.text.includes("<reference")) return undefined;
  return JSON.stringify(importsOf(file).map(({ text }) => text));
}
