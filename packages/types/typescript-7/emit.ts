import { remapSourceMap, type Rewriting, SymopsError } from "../../compiler";
import { createTypeScriptReader } from "../../syntax";
import { during } from "../../system";
import { withKeyTypes } from "../project/declaration-keys";
import type { CompilerDiagnostic, EmitOutput } from "./api";
import type { Compilation } from "./Compilation";
import { diagnosticsToSource } from "./diagnose";
import { lowerFile, type Lowering } from "./lower-file";

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;base64,)\S+(?=\s*$)/;

interface OutputFile {
  readonly text: string;
  /** The file that it was compiled from. */
  readonly source: string;
}

export interface Emitted {
  readonly files: ReadonlyMap<string, OutputFile>;
  readonly diagnostics: CompilerDiagnostic[];
  readonly isSkipped: boolean;
}

/** JavaScript from the lowered text of the user's files, and declarations from their views: for `only`, or for all. */
export function emit(compilation: Compilation, only?: readonly string[]): Emitted {
  const { ts, project, views } = compilation;
  const { emitDeclarationOnly, declaration, composite } = project.options;
  const files = new Map<string, OutputFile>();
  const outputs: EmitOutput[] = [];
  const collect = (output: EmitOutput, rewritingOf: (fileName: string) => Rewriting | undefined): void => {
    outputs.push(output);
    for (const [name, { text, sourceFileName = "" }] of output.outputFiles) {
      const fileName = compilation.mapped.outputNameOf(name, sourceFileName);
      if (!fileName) continue;
      const rewriting = rewritingOf(sourceFileName);
      const remap = (json: string): string => remapSourceMap(json, () => rewriting);
      const remapInline = (encoded: string): string =>
        Buffer.from(remap(Buffer.from(encoded, "base64").toString())).toString("base64");
      const remapped = fileName.endsWith(".map")
        ? remap
        : (code: string) => code.replace(INLINE_MAP, remapInline);
      files.set(fileName, {
        text: withKeyTypes(fileName, rewriting ? remapped(text) : text),
        source: sourceFileName,
      });
    }
  };

  if (only?.length === 0) return { files, diagnostics: [], isSkipped: false };
  if (!emitDeclarationOnly) {
    const lowered = lowerAll(compilation, only);
    const texts = new Map([...lowered].map(([fileName, { text }]) => [fileName, text]));
    const program = compilation.lowered(texts);
    // Emitting broken text would write wrong code without a word.
    const [broken] =
      texts.size && !compilation.original.getSyntacticDiagnostics().length
        ? program.getSyntacticDiagnostics()
        : [];
    if (broken)
      throw new SymopsError(
        `could not rewrite ${broken.fileName}: ${broken.text} This is a fault in symops.`,
      );
    collect(only ? program.getJavaScriptEmit(only) : program.emitToString(ts.EmitOnly.OnlyJs), (fileName) =>
      lowered.get(fileName),
    );
  }
  if (declaration || composite) {
    const { view } = compilation;
    const output = only ? view.getDeclarationEmit(only) : view.emitToString(ts.EmitOnly.OnlyDts);
    collect(
      { ...output, diagnostics: diagnosticsToSource(compilation, output.diagnostics) },
      (fileName) => views.get(fileName)?.rewriting,
    );
  }
  return {
    files,
    diagnostics: compilation.mapped.toOriginal(outputs.flatMap((output) => output.diagnostics)),
    isSkipped: outputs.some((output) => output.emitSkipped),
  };
}

function lowerAll(compilation: Compilation, only: readonly string[] | undefined): Map<string, Rewriting> {
  const { ts, original, project, views } = compilation;
  const lowering: Lowering = {
    ts,
    reader: createTypeScriptReader(ts),
    compilerOptions: project.options,
    formatOf: (fileName) => original.getSourceFileMetadata(fileName)?.impliedNodeFormat,
  };

  const lowered = new Map<string, Rewriting>();
  const wanted = only ? only.flatMap((name) => views.get(name) ?? []) : views.all();
  compilation.typed.prepare(wanted.map(({ fileName }) => fileName));
  for (const view of wanted) {
    const { fileName } = view;
    const typed = compilation.typed.of(fileName);
    if (typed.needsNothing) continue;
    const rewriting = during("rewriting", () =>
      lowerFile(lowering, views.treeOf(fileName)!, view.options, typed),
    );
    if (rewriting) lowered.set(fileName, rewriting);
  }
  return lowered;
}
