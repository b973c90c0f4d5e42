import type TS from "typescript";
import {
  analyse,
  checkNesting,
  isOwnSource,
  lower,
  type Options,
  type ResolvedOptions,
  resolveOptions,
  type Settings,
  SymopsError,
  type TypeOracle,
  writePrelude,
} from "../../compiler/src";
import { optionsFor } from "../../environment/src";
import { chooseLoading, createReader, locate, printWarnings } from "../../typescript-syntax/src";
import { builderFactory } from "./builder";
import { checkEmitInternals, functionsOf } from "./internals";

const ours = new WeakSet<object>();

/** A host may be given both the program transformer and `symops/transpile`, which then does the lowering. */
export function holdsOurTransformer(transformers: TS.CustomTransformers | undefined): boolean {
  return !!transformers?.before?.some((each) => ours.has(each));
}

/** A text that `transpileModule` is given without a name lies in no folder, and so has no config. */
export function optionsOfSource(fileName: string, given: Options): ResolvedOptions {
  return /^module\.tsx?$/.test(fileName) ? resolveOptions(given) : optionsFor(fileName, given);
}

/** The `before` transformer that lowers operators. With `oracleFor`, the sites typed primitive are left. */
export function createTransformer(
  ts: typeof TS,
  settingsOf: (fileName: string) => Settings,
  oracleFor?: (file: TS.SourceFile) => TypeOracle<TS.Node> | undefined,
): TS.TransformerFactory<TS.SourceFile> {
  if (!ts.visitEachChild) {
    throw new SymopsError(
      `TypeScript ${ts.version} takes no transformers. Use TypeScript 5.9 or 6, or the command symops tsc.`,
    );
  }
  const reader = createReader(ts);
  checkEmitInternals(ts);
  const { getEmitModuleKind } = functionsOf(ts);
  const factory: TS.TransformerFactory<TS.SourceFile> = (context) => {
    const createBuilder = builderFactory(ts, context);
    return (file) => {
      const options = isOwnSource(file.fileName) && settingsOf(file.fileName);
      if (!options || options.scope === "none") return file;
      printWarnings(ts, ts.getOriginalNode(file) as TS.SourceFile);
      const analysis = analyse<TS.Node>({ root: file, text: file.text }, reader, options, oracleFor?.(file));
      checkNesting(analysis, (node) => locate(file, node));
      const build = createBuilder(file.text);
      const prelude = lower(analysis, build, options);
      if (!prelude) return file;
      const loading = chooseLoading(ts, file, getEmitModuleKind(context.getCompilerOptions()), analysis);
      const { head, functions } = writePrelude(build, prelude, loading);
      return build.finish(file, [...head, ...functions]);
    };
  };
  ours.add(factory);
  return factory;
}
