import type TS from "typescript";
import { remapSourceMap } from "../../../compiler/src";
import type { ProgramViews } from "./ProgramViews";
import { lendResolver } from "./resolver";

/** `Program.emit` as the compiler has it. `only` is also 0 for JavaScript, 1 for declarations, 2 for a signature. */
export type Emit = (
  file?: TS.SourceFile,
  write?: TS.WriteFileCallback,
  cancellation?: TS.CancellationToken,
  only?: boolean | number,
  transformers?: TS.CustomTransformers,
  forceDeclarations?: boolean,
  skipBuildInfo?: boolean,
) => TS.EmitResult;

const ONLY_JAVASCRIPT = 0;

export interface Settled {
  readonly views: ProgramViews;
  readonly program: TS.Program;
  mapDiagnostics(diagnostics: readonly TS.Diagnostic[]): TS.Diagnostic[];
}

/** Emits JavaScript from the user's own files, and declarations from their views. */
export function emitWithViews(
  ts: typeof TS,
  original: TS.Program,
  emitOriginal: Emit,
  settled: () => Settled,
): Emit {
  const options = original.getCompilerOptions();

  const emitDeclarations: Emit = (file, write, cancellation, only, transformers, force) => {
    const { views, program, mapDiagnostics } = settled();
    const target = write ?? (original as unknown as { writeFile: TS.WriteFileCallback }).writeFile;
    const writeMapped: TS.WriteFileCallback = (fileName, text, bom, onError, sources, data) => {
      const originals = sources?.map((source) => original.getSourceFile(source.fileName) ?? source);
      const mapped = fileName.endsWith(".map")
        ? remapSourceMap(text, (index) => views.get(originals![index].fileName)?.rewriting)
        : text;
      // The builder reads the diagnostics from `data`, and leaves marks on it for the compiler.
      const details = data as { diagnostics?: readonly TS.Diagnostic[] } | undefined;
      if (details?.diagnostics) details.diagnostics = mapDiagnostics(details.diagnostics);
      target(fileName, mapped, bom, onError, originals, data);
    };
    const emit = ((program as { originalEmit?: Emit }).originalEmit ?? program.emit) as Emit;
    const result = withOptions(program, { noEmitOnError: false }, () =>
      emit(
        file && program.getSourceFile(file.fileName),
        writeMapped,
        cancellation,
        only || true,
        transformers,
        force,
        true,
      ),
    );
    return { ...result, diagnostics: mapDiagnostics(result.diagnostics) };
  };

  return (file, write, cancellation, only, transformers, force, skipBuildInfo) => {
    if (!force) {
      // It asks the original program for its diagnostics, which are the view's.
      const { handleNoEmitOptions } = ts as unknown as {
        handleNoEmitOptions(program: TS.Program, ...rest: Parameters<Emit>): TS.EmitResult | undefined;
      };
      const refusal = handleNoEmitOptions(original, file, write, cancellation);
      if (refusal) return refusal;
    }
    const results: TS.EmitResult[] = [];
    if (!only) {
      lendResolver(ts, original, settled().program);
      // The view has been checked. `noCheck` has the original's checker work out only what the emitter asks.
      const emit = (): TS.EmitResult =>
        emitOriginal(file, write, cancellation, ONLY_JAVASCRIPT, transformers, force, skipBuildInfo);
      results.push(withOptions(original, { noCheck: true, noEmitOnError: false }, emit));
    }
    if (only !== ONLY_JAVASCRIPT && (force || options.declaration || options.composite || !results.length)) {
      results.push(emitDeclarations(file, write, cancellation, only, transformers, force));
    }
    return {
      ...results[0],
      emitSkipped: results.some((result) => result.emitSkipped),
      diagnostics: results.flatMap((result) => result.diagnostics),
      emittedFiles: results[0].emittedFiles && results.flatMap((result) => result.emittedFiles ?? []),
    };
  };
}

function withOptions<R>(program: TS.Program, changes: TS.CompilerOptions, action: () => R): R {
  const options = program.getCompilerOptions();
  const before = { ...options };
  Object.assign(options, changes);
  try {
    return action();
  } finally {
    for (const name of Object.keys(changes)) {
      if (name in before) options[name] = before[name];
      else delete options[name];
    }
  }
}
