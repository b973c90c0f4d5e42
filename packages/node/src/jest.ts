// `symops/jest`: a Jest transformer that rewrites operators, and hands the result to another.
import { pathToFileURL } from "node:url";
import { checkOptions, type Options, type Settings } from "../../compiler/src";
import { BUILD, cacheKey, findModule, optionsFor, SymopsError } from "../../environment/src";
import {
  compile,
  type Compiled,
  composeMaps,
  isUserFile,
  languageOf,
  takeOutputMap,
} from "../../transform/src";

interface JestOptions extends Options {
  /** The other transformer, as `transform` would name it: `"@swc/jest"`, or `["@swc/jest", { … }]`. */
  transformer: string | [name: string, options: object];
}

/** What Jest tells a transformer about a file. */
interface Context {
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM: boolean;
  readonly transformerConfig: unknown;
}

interface Transformed {
  code: string;
  map?: object | string | null;
}

interface Transformer {
  getCacheKey?(text: string, file: string, context: Context): string;
  process(text: string, file: string, context: Context): Transformed;
  processAsync?(text: string, file: string, context: Context): Promise<Transformed>;
}

type Exported = Transformer & {
  default?: Exported;
  createTransformer?(options: object): Transformer | Promise<Transformer>;
};

async function loadTransformer(name: string, options: object): Promise<Transformer> {
  const path = findModule(name.replace("<rootDir>", "."), [process.cwd()]);
  if (!path) throw new SymopsError(`symops/jest cannot find the transformer "${name}".`);
  let exported = (await import(pathToFileURL(path).href)) as Exported;
  while (exported.default && !exported.createTransformer && !exported.process) exported = exported.default;
  return exported.createTransformer ? exported.createTransformer(options) : exported;
}

async function createTransformer(given: JestOptions): Promise<object> {
  const options = checkOptions(given, ["transformer"]);
  const [name, innerOptions = {}] = [given?.transformer].flat() as [unknown, object?];
  if (typeof name !== "string")
    throw new SymopsError(
      'symops/jest needs the transformer that it wraps: ["symops/jest", { transformer: "@swc/jest" }].',
    );
  const inner = await loadTransformer(name, innerOptions);

  // Jest adds coverage itself afterwards, when the map leads to the user's text.
  const forInner = (context: Context): Context => ({
    ...context,
    instrument: false,
    transformerConfig: innerOptions,
  });

  const rewrite = (text: string, file: string, { supportsStaticESM }: Context): Compiled | undefined => {
    const language = isUserFile(file) && languageOf(file);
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

  const transformer: Required<Transformer> = {
    getCacheKey(text, file, context) {
      const { configString, instrument, supportsStaticESM } = context;
      const innerKey = inner.getCacheKey?.(text, file, forInner(context));
      const ours = [BUILD, given, isUserFile(file) && optionsFor(file, options)];
      return cacheKey(ours, innerKey, configString, instrument, supportsStaticESM, file, text);
    },
    process(text, file, context) {
      const ours = rewrite(text, file, context);
      return mapToSource(inner.process(ours?.code ?? text, file, forInner(context)), ours);
    },
    async processAsync(text, file, context) {
      const ours = rewrite(text, file, context);
      const given = [ours?.code ?? text, file, forInner(context)] as const;
      return mapToSource(await (inner.processAsync?.(...given) ?? inner.process(...given)), ours);
    },
  };
  return transformer;
}

function mapToSource(transformed: Transformed, ours: Compiled | undefined): Transformed {
  if (!ours) return transformed;
  const { code, map } = takeOutputMap(transformed);
  return { code, map: map ? composeMaps(map, ours.map) : ours.map };
}

export = { createTransformer };
