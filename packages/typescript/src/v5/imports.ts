import type TS from "typescript";
import { fileInternals, programInternals } from "./internals";

/** Which files of a program take types from which. */
export class ImportGraph {
  private readonly importers = new Map<TS.SourceFile, TS.SourceFile[]>();
  private readonly imports = new Map<TS.SourceFile, TS.SourceFile[]>();
  /** The files that every file can see: scripts, and modules that augment something. */
  private readonly globals: readonly TS.SourceFile[];

  constructor(
    ts: typeof TS,
    private readonly program: TS.Program,
  ) {
    const link = (edges: typeof this.imports, from: TS.SourceFile, to: TS.SourceFile): void => {
      if (!edges.get(from)?.push(to)) edges.set(from, [to]);
    };
    for (const [path, reasons] of programInternals(program).getFileIncludeReasons()) {
      const imported = program.getSourceFileByPath(path);
      for (const { file } of reasons) {
        const importer = file && program.getSourceFileByPath(file);
        if (!imported || !importer) continue;
        link(this.importers, imported, importer);
        link(this.imports, importer, imported);
      }
    }
    this.globals = program.getSourceFiles().filter((file) => {
      const { moduleAugmentations, commonJsModuleIndicator } = fileInternals(file);
      const isModule =
        ts.isExternalModule(file) || commonJsModuleIndicator || file.fileName.endsWith(".json");
      return !isModule || moduleAugmentations?.length;
    });
  }

  /** The files whose types can reach these, and these. */
  upstream(files: readonly TS.SourceFile[]): Set<TS.SourceFile> {
    return reach([...files, ...this.globals], this.imports);
  }

  /** The files that these files' types can reach, and these. */
  downstream(files: readonly TS.SourceFile[]): Set<TS.SourceFile> {
    const reached = reach(files, this.importers);
    return this.globals.some((file) => reached.has(file)) ? new Set(this.program.getSourceFiles()) : reached;
  }
}

function reach<F>(from: readonly F[], edges: ReadonlyMap<F, F[]>): Set<F> {
  const reached = new Set(from);
  for (const file of reached) for (const next of edges.get(file) ?? []) reached.add(next);
  return reached;
}
