// A program of TypeScript 7, as the views see it.
import { dirname } from "node:path";
import type TS from "typescript";
import { isInstalled, isOwnSource, remember } from "../../compiler";
import { importsOf, isGlobalFile, mayHoldConstEnum } from "../../syntax";
import { digest, during, readText, stateOf, statsOf } from "../../system";
import { ImportGraph } from "../project/ImportGraph";
import { mayOverload } from "../project/may-overload";
import type { Sources } from "../project/Sources";
import { mayListRules } from "../view/rules";
import type { Program7 } from "./api";
import type { Batcher } from "./Batcher";

/** A package may have a file of such a name too, so the compiler is asked about those that match. */
const LIBRARY_NAME = /[\\/]lib\.[\w.]*d\.ts$/;

/** What is known of a file that is not one of the user's sources. Its tree is not needed, so it is read from the disk. */
interface Other {
  readonly state: string;
  readonly digest?: string;
  readonly mayOverload: boolean;
  readonly hasConstEnum?: boolean;
}

/** Reads the programs of one project, and remembers what has not changed between them. */
export class SourceReader {
  private others = new Map<string, Other>();
  private libraryFolder: string | undefined;
  private unverified = new Map<string, Other>();
  private imports = new WeakMap<TS.SourceFile, string[]>();
  private readSince = 0;
  private readonly digests = new WeakMap<TS.SourceFile, string>();
  private readonly mentions = new WeakMap<TS.SourceFile, boolean>();

  constructor(private readonly batcher: Batcher) {}

  /** For when any file may have come, gone or changed. */
  forget(): void {
    this.readSince = Date.now();
    this.unverified = new Map([...this.unverified, ...this.others]);
    this.others = new Map();
    this.imports = new WeakMap();
  }

  read(program: Program7, setup: string, optionsOf: Sources["optionsOf"]): Sources {
    const names = program.getSourceFileNames();
    const trees = new Map(names.filter(isOwnSource).map((name) => [name, program.getSourceFile(name)!]));
    for (const name of names) {
      if (!LIBRARY_NAME.test(name) || this.others.has(name) || this.isDefaultLibrary(name)) continue;
      if (program.getSourceFileMetadata(name)?.isDefaultLibrary) this.libraryFolder = dirname(name);
    }
    const overloading = names.filter((name) =>
      trees.has(name) ? this.mentionsIn(trees.get(name)!) : this.other(name).mayOverload,
    );
    return {
      files: new Map(names.map((name) => [name, trees.get(name) ?? this.other(name).state])),
      setup,
      infersDeclarations: !program.getCompilerOptions().isolatedDeclarations,
      digestOf: (name) =>
        trees.has(name)
          ? remember(this.digests, trees.get(name)!, ({ text }) => digest(text))
          : this.other(name).digest,
      tree: (name) => trees.get(name)!,
      optionsOf,
      overloading: () => overloading,
      graph: () => during("reading the project", () => this.graphOf(program, names, trees)),
    };
  }

  /** Finds the file that each import leads to, if it has types. */
  private resolveImports(program: Program7, files: readonly TS.SourceFile[]): void {
    const fresh = files.filter((file) => !this.imports.has(file));
    const questions = fresh
      .flatMap(importsOf)
      .map((name) => () => program.getResolvedModuleFromModuleSpecifier(name));
    const answers = this.batcher.run(questions).values();
    for (const file of fresh)
      this.imports.set(
        file,
        importsOf(file).flatMap(() => answers.next().value?.resolvedFileName ?? []),
      );
  }

  /** Every file but the user's sources counts as global, so only the imports of the user's own files are needed. */
  private graphOf(
    program: Program7,
    names: readonly string[],
    trees: ReadonlyMap<string, TS.SourceFile>,
  ): ImportGraph {
    const files = names.flatMap(
      (name) =>
        trees.get(name) ??
        (isInstalled(name) || this.isDefaultLibrary(name) ? [] : (program.getSourceFile(name) ?? [])),
    );
    this.resolveImports(program, files);
    const edges = files.flatMap((file) => {
      const { fileName } = file;
      return this.imports.get(file)!.map((imported) => [fileName, imported] as const);
    });
    // A JavaScript file with `require` and no `import` is a module too, but is safely taken for a global.
    return new ImportGraph(
      names,
      edges,
      names.filter(
        (name) => !trees.has(name) || isGlobalFile(trees.get(name)!) || mayListRules(trees.get(name)!.text),
      ),
    );
  }

  isDefaultLibrary(name: string): boolean {
    return dirname(name) === this.libraryFolder;
  }

  mayHaveConstEnum(name: string, tree: TS.SourceFile | undefined): boolean {
    return tree ? mayHoldConstEnum(tree.text) : !!this.other(name).hasConstEnum;
  }

  private mentionsIn(file: TS.SourceFile): boolean {
    return remember(this.mentions, file, () => mayOverload(file.fileName, file.text));
  }

  private other(name: string): Other {
    if (this.isDefaultLibrary(name)) return { state: "", mayOverload: false };
    return remember(this.others, name, () => {
      const stats = statsOf(name);
      const state = stateOf(stats);
      const known = this.unverified.get(name);
      if (known?.state === state) return known;
      const text = stats ? readText(name) : "";
      return {
        state,
        // The compiler may have read an earlier text.
        digest: stats && stats.mtimeMs > this.readSince + 1 ? state : digest(text),
        mayOverload: mayOverload(name, text),
        hasConstEnum: mayHoldConstEnum(text),
      };
    });
  }
}
