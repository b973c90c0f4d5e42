import type TS from "typescript";
import { analyse } from "../../core/src/analyse";
import { lower } from "../../core/src/lower";
import { checkNesting } from "../../core/src/nesting";
import { isOwnSource, type ResolvedOptions } from "../../core/src/options";
import type { TypeOracle } from "../../core/src/prove";
import { builderFactory } from "./builder";
import { chooseLoading, preludeStatements } from "./prelude";
import { createReader } from "./reader";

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
  const { getEmitModuleKind } = ts as unknown as {
    getEmitModuleKind(options: TS.CompilerOptions): TS.ModuleKind;
  };
  return (context) => {
    const createBuilder = builderFactory(ts, context);
    return (file) => {
      if (!isOwnSource(file.fileName)) return file;
      const analysis = analyse<TS.Node>(file, reader, options, oracleFor?.(file));
      checkNesting(analysis, (node) => locate(file, node));
      const build = createBuilder(file.text);
      const prelude = lower(analysis, build, options);
      if (!prelude) return file;
      const loading = chooseLoading(ts, file, getEmitModuleKind(context.getCompilerOptions()), analysis);
      return build.finish(file, preludeStatements(context.factory, build, prelude, loading, analysis));
    };
  };
}

/** A node's `file:line:column`. One that another transformer made has only a file. */
export function locate(file: TS.SourceFile, node: TS.Node): string {
  if (node.pos < 0) return file.fileName;
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart(file));
  return `${file.fileName}:${line + 1}:${character + 1}`;
}
