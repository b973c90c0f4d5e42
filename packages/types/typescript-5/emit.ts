import type TS from "typescript";
import { remapSourceMap } from "../../compiler";
import { during } from "../../system";
import { withKeyTypes } from "../project/declaration-keys";
import type { ProjectViews } from "../project/ProjectViews";
import {
  type Emit,
  functionsOf,
  innermostEmit,
  mapWrittenDiagnostics,
  programInternals,
  withOptions,
} from "./internals";
import { lendResolver } from "./resolver";

const ONLY_JAVASCRIPT = 0;

export interface Settled {
  readonly views: ProjectViews;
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
    const target = write ?? programInternals(original).writeFile;
    const writeMapped: TS.WriteFileCallback = (fileName, text, bom, onError, sources, data) => {
      const originals = sources?.map((source) => original.getSourceFile(source.fileName) ?? source);
      const mapped = fileName.endsWith(".map")
        ? remapSourceMap(text, (index) => views.get(originals![index].fileName)?.rewriting)
        : withKeyTypes(fileName, text);
      mapWrittenDiagnostics(data, mapDiagnostics);
      target(fileName, mapped, bom, onError, originals, data);
    };
    const emit = innermostEmit(program);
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
      const refusal = functionsOf(ts).handleNoEmitOptions(original, file, write, cancellation);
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
      results.push(
        during("emitting", () => emitDeclarations(file, write, cancellation, only, transformers, force)),
      );
    }
    return {
      ...results[0],
      emitSkipped: results.some((result) => result.emitSkipped),
      diagnostics: results.flatMap((result) => result.diagnostics),
      emittedFiles: results[0].emittedFiles && results.flatMap((result) => result.emittedFiles ?? []),
    };
  };
}
