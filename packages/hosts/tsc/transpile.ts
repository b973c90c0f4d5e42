// `symops/transpile`: the transformer for hosts that have no type checker.
import type TS from "typescript";
import { checkOptions, type Options } from "../../compiler";
import { BUILD, configsAround, keyOfConfigs, requirePeer } from "../../system";
import { createTransformer, optionsInTsconfig, optionsOfSource } from "../../types";

/** A `before` transformer for `transpileModule`, ts-loader's `transpileOnly` and the like. `ts` is the compiler, if not the installed `typescript`. */
export function transformer(options?: Options, ts?: typeof TS): TS.TransformerFactory<TS.SourceFile> {
  const given = checkOptions(options);
  const compiler = ts ?? requirePeer<typeof TS>("typescript", "symops/transpile");
  // It cannot see which transformers the host runs beside it.
  return createTransformer(compiler, (fileName) => ({
    ...optionsOfSource(fileName, given),
    hasOtherTransformer: true,
  }));
}

/** For ts-jest's `astTransformers`: a part of its cache key. */
export const name: string = "symops";
/** For ts-jest: the rest of that key. */
export const version: string = BUILD;
// It follows the configs, which are looked for only if it is read.
// After `Object.defineProperty`, Node would not let an ES module import it.
Reflect.defineProperty(exports, "version", {
  get: () => `${BUILD}+${keyOfConfigs(configsAround(process.cwd()))}`,
});
/** For ts-jest: makes the transformer. */
export function factory(
  host: {
    configSet: {
      compilerModule: typeof TS;
      useESM?: boolean;
      parsedTsConfig?: { options: TS.CompilerOptions };
    };
  },
  options?: Options,
): TS.TransformerFactory<TS.SourceFile> {
  const { configSet } = host;
  const compilerOptions = configSet.parsedTsConfig?.options ?? {};
  const given = options ? checkOptions(options) : optionsInTsconfig(compilerOptions);
  return createTransformer(configSet.compilerModule, (fileName) => ({
    ...optionsOfSource(fileName, given),
    mayMeasureCoverage: true,
    mayMock: !configSet.useESM,
  }));
}
