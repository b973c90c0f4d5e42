import type TS from "typescript";
import {
  analyse,
  checkNesting,
  isOwnSource,
  lower,
  type ResolvedOptions,
  type TypeOracle,
  writePrelude,
} from "../../../compiler/src";
import { chooseLoading } from "../loading";
import { createReader, locate } from "../reader";
import { printWarnings } from "../warnings";
import { builderFactory } from "./builder";
import { checkEmitInternals, functionsOf } from "./internals";

/** The `before` transformer that lowers operators. With `oracleFor`, the sites typed primitive are left. */
export function createTransformer(
  ts: typeof TS,
  options: ResolvedOptions,
  oracleFor?: (file: TS.SourceFile) => TypeOracle<TS.Node> | undefined,
): TS.TransformerFactory<TS.SourceFile> {
  if (!ts.visitEachChild) {
    throw new Error(
      `symops: TypeScript ${ts.version} takes no transformers. Use TypeScript 5.9 or 6, or the command symops tsc.`,
    );
  }
  const reader = createReader(ts);
  checkEmitInternals(ts);
  const { getEmitModuleKind } = functionsOf(ts);
  return (context) => {
    const createBuilder = builderFactory(ts, context);
    return (file) => {
      if (!isOwnSource(file.fileName) || isRepeat(context, file)) return file;
      printWarnings(ts, ts.getOriginalNode(file) as TS.SourceFile);
      const analysis = analyse<TS.Node>(file, reader, options, oracleFor?.(file));
      checkNesting(analysis, (node) => locate(file, node));
      const build = createBuilder(file.text);
      const prelude = lower(analysis, build, options);
      if (!prelude) return file;
      const loading = chooseLoading(ts, file, getEmitModuleKind(context.getCompilerOptions()), analysis);
      const { head, functions } = writePrelude(build, prelude, loading);
      return build.finish(file, [...head, ...functions]);
    };
  };
}

const transformed = new WeakMap<TS.TransformationContext, Set<string>>();

/** A host may be given both the program transformer and `symops/transpile`. The first to meet a file lowers it. */
function isRepeat(context: TS.TransformationContext, { fileName }: TS.SourceFile): boolean {
  const seen = transformed.get(context) ?? new Set();
  const isSeen = seen.has(fileName);
  transformed.set(context, seen.add(fileName));
  return isSeen;
}
