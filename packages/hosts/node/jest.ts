// `symops/jest`: a Jest transformer that rewrites operators, and hands the result to another.
import { checkOptions, type Options, type Settings, SymopsError } from "../../compiler";
import { compile, type Compiled, composeMaps, isUserFile, languageOf, takeOutputMap } from "../../syntax";
import { BUILD, cacheKey, optionsFor } from "../../system";
import { Inner, type JestContext, type Transformed, type Transformer } from "./jest-inner";

interface JestOptions extends Options {
  /** The other transformer, as `transform` would name it: `"@swc/jest"`, or `["@swc/jest", { … }]`. */
  transformer: string | [name: string, options: object];
}

/** ts-jest checks types, so it must get the user's own text. It is given a compiler that knows operators instead. */
function forTsJest(own: { astTransformers?: { before?: unknown[] } }, options: Options): object {
  const hasOptions = Object.values(options).some(Boolean);
  const ours = {
    path: require.resolve("../tsc/transpile.js"),
    options: hasOptions ? options : undefined,
  };
  return {
    compiler: require.resolve("../tsc/exec/compiler.js"),
    ...own,
    astTransformers: { ...own.astTransformers, before: [ours, ...(own.astTransformers?.before ?? [])] },
  };
}

async function createTransformer(given: JestOptions): Promise<object> {
  const options = checkOptions(given, ["transformer"]);
  const [name, ownOptions = {}] = [given?.transformer].flat() as [unknown, object?];
  if (typeof name !== "string")
    throw new SymopsError(
      'symops/jest needs the transformer that it wraps: ["symops/jest", { transformer: "@swc/jest" }].',
    );
  const isTsJest = name === "ts-jest";
  const innerOptions = isTsJest ? forTsJest(ownOptions, options) : ownOptions;
  const inner = new Inner(name, innerOptions);
  const early = await inner.prepare(process.cwd());

  // Jest adds coverage itself afterwards, when the map leads to the user's text.
  const forInner = (context: JestContext): JestContext => ({
    ...context,
    instrument: false,
    transformerConfig: innerOptions,
  });

  const rewrite = (text: string, file: string, { supportsStaticESM }: JestContext): Compiled | undefined => {
    const language = !isTsJest && isUserFile(file) && languageOf(file);
    const settings: Settings = {
      ...optionsFor(file, options),
      mayMeasureCoverage: true,
      mayMock: !supportsStaticESM,
    };
    const system = supportsStaticESM ? "module" : "commonjs";
    return language
      ? compile(text, { file, language, system, isModule: supportsStaticESM }, settings)
      : undefined;
  };

  const keyOf = (text: string, file: string, context: JestContext, innerKey: string | undefined): string => {
    const { configString, instrument, supportsStaticESM } = context;
    const ours = [BUILD, given, isUserFile(file) && optionsFor(file, options)];
    return cacheKey(ours, innerKey, configString, instrument, supportsStaticESM, file, text);
  };

  const transformer: Required<Transformer> = {
    getCacheKey: (text, file, context) =>
      keyOf(text, file, context, inner.of(context).getCacheKey?.(text, file, forInner(context))),
    async getCacheKeyAsync(text, file, context) {
      await inner.prepare(context.config.rootDir);
      const other = inner.of(context);
      const given = [text, file, forInner(context)] as const;
      const innerKey = await (other.getCacheKeyAsync?.(...given) ?? other.getCacheKey?.(...given));
      return keyOf(text, file, context, innerKey);
    },
    process(text, file, context) {
      const other = inner.of(context);
      if (!other.process)
        throw new SymopsError(
          `symops/jest did not know in time that "${name}" has only processAsync. Give its absolute path.`,
        );
      const ours = rewrite(text, file, context);
      return mapToSource(other.process(ours?.code ?? text, file, forInner(context)), ours);
    },
    async processAsync(text, file, context) {
      const other = inner.of(context);
      const ours = rewrite(text, file, context);
      const given = [ours?.code ?? text, file, forInner(context)] as const;
      return mapToSource(await (other.processAsync?.(...given) ?? other.process!(...given)), ours);
    },
  };
  // Jest prefers `process` wherever there is one.
  return early && !early.process ? { ...transformer, process: undefined } : transformer;
}

function mapToSource(transformed: Transformed, ours: Compiled | undefined): Transformed {
  if (!ours) return transformed;
  const { code, map } = takeOutputMap(transformed);
  return { code, map: map ? composeMaps(map, ours.map) : ours.map };
}

/** The Jest transformer, which goes in front of another. */
export = { createTransformer };
