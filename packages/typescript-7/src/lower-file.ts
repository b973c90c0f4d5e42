import type TS from "typescript";
import {
  analyse,
  checkNesting,
  createTextBuilder,
  lower,
  type Reader,
  type ResolvedOptions,
  type Rewriting,
  writePrelude,
} from "../../compiler/src";
import type { TypedFile } from "../../project/src";
import { chooseLoading, createLayout, locate } from "../../typescript-syntax/src";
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
  if (options.scope === "none") return undefined;
  const analysis = analyse<TS.Node>({ root: file, text: file.text }, reader, options, typed.typeOf);
  checkNesting(analysis, (node) => locate(file, node));
  const build = createTextBuilder(file.text, createLayout(ts, file));
  const prelude = lower(analysis, build, options);
  if (!prelude) return undefined;

  const { fileName } = file;
  const described = { fileName, impliedNodeFormat: formatOf(fileName) };
  const loading = chooseLoading(ts, described, compilerOptions.module ?? ts.ModuleKind.ESNext, analysis);
  const { head, functions } = writePrelude(build, prelude, loading);
  return build.finish([...head, ...functions]);
}
