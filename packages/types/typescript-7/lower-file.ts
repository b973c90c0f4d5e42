import type TS from "typescript";
import {
  compileTree,
  createTextBuilder,
  type Reader,
  type ResolvedOptions,
  type Rewriting,
} from "../../compiler";
import { fuserFor } from "../../fusion";
import { chooseLoading, createLayout, isJavaScript, locate } from "../../syntax";
import type { TypedFile } from "../project/TypedFile";
import type { TypeScript7 } from "./api";

export interface Lowering {
  readonly ts: TypeScript7;
  readonly reader: Reader<TS.Node>;
  readonly compilerOptions: TS.CompilerOptions;
  formatOf(fileName: string): TS.ResolutionMode;
}

/** A file's TypeScript with its operators lowered, or nothing if it needs no change. */
export function lowerFile(
  { ts, reader, compilerOptions, formatOf }: Lowering,
  file: TS.SourceFile,
  options: ResolvedOptions,
  typed: TypedFile,
): Rewriting | undefined {
  const { fileName, text } = file;
  const format = compilerOptions.module ?? ts.ModuleKind.ESNext;
  const compiled = compileTree(options, {
    root: file as TS.Node,
    text,
    fileName,
    reader,
    isJavaScript: isJavaScript(fileName),
    typeOf: typed.typeOf,
    adapters: typed.adapters,
    fuser: fuserFor(text, fileName, options, typed.guesses),
    locate: (node) => locate(file, node),
    createBuilder: () => createTextBuilder(text, createLayout(ts, file)),
    chooseLoading: (facts) =>
      chooseLoading(ts, { fileName, impliedNodeFormat: formatOf(fileName) }, format, facts),
  });
  return compiled?.build.finish(
    [...compiled.head, ...compiled.functions],
    compiled.notes.map((note) => `// ${note}`),
  );
}
