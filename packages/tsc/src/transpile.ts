// `symops/transpile`: the transformer for hosts that have no type checker.
import type TS from "typescript";
import { checkOptions, type Options } from "../../compiler/src";
import { BUILD, configsAround, keyOfConfigs, requirePeer } from "../../environment/src";
import { optionsInTsconfig } from "../../project/src";
import { createTransformer, optionsOfSource } from "../../typescript-5/src";

/** A `before` transformer for `transpileModule`, ts-loader's `transpileOnly` and the like. */
export function transformer(options?: Options, ts?: typeof TS): TS.TransformerFactory<TS.SourceFile> {
  const given = checkOptions(options);
  const compiler = ts ?? requirePeer<typeof TS>("typescript", "symops/transpile");
  return createTransformer(compiler, (fileName) => optionsOfSource(fileName, given));
}

// What ts-jest reads from a module in `astTransformers`. The name and the version make its cache key.
export const name: string = "symops";
export const version: string = BUILD;
// It follows the configs, which are looked for only if it is read.
// After `Object.defineProperty`, Node would not let an ES module import it.
Reflect.defineProperty(exports, "version", {
  get: () => `${BUILD}+${keyOfConfigs(configsAround(process.cwd()))}`,
});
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
  const given = options ? checkOptions(options) : optionsInTsconfig(compilerOptions);
  return createTransformer(configSet.compilerModule, (fileName) => ({
    ...optionsOfSource(fileName, given),
    mayMeasureCoverage: true,
    mayMock: !configSet.useESM,
  }));
}
