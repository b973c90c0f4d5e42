// `symops/transpile`: the transformer for hosts that have no type checker.
import type TS from "typescript";
import { type Options, resolveOptions } from "../../compiler/src";
import { BUILD, requirePeer } from "../../environment/src";
import { optionsInTsconfig } from "../../project/src";
import { createTransformer } from "../../typescript-5/src";

/** A `before` transformer for `transpileModule`, ts-loader's `transpileOnly` and the like. */
export function transformer(options?: Options, ts?: typeof TS): TS.TransformerFactory<TS.SourceFile> {
  return createTransformer(
    ts ?? requirePeer<typeof TS>("typescript", "symops/transpile"),
    resolveOptions(options),
  );
}

// What ts-jest reads from a module in `astTransformers`. The name and the version make its cache key.
export const name: string = "symops";
export const version: string = BUILD;
export function factory(
  {
    configSet,
  }: {
    configSet: {
      compilerModule: typeof TS;
      useESM?: boolean;
      parsedTsConfig?: { options: TS.CompilerOptions };
    };
  },
  options?: Options,
): TS.TransformerFactory<TS.SourceFile> {
  const compilerOptions = configSet.parsedTsConfig?.options ?? {};
  const given = options ? resolveOptions(options) : optionsInTsconfig(compilerOptions);
  return createTransformer(configSet.compilerModule, {
    ...given,
    mayMeasureCoverage: true,
    mayMock: !configSet.useESM,
  });
}
