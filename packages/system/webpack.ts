// Under ts-loader and babel-loader, symops has no loader context with which to tell webpack of a config. Nor can Babel
// name a file that does not exist yet. So this adds them to each module, in a method that runs after its loaders.
import { resolve } from "node:path";
import { isOwnSource, SymopsError } from "../compiler";
import { configPathsFor } from "./config";
import { statsOf } from "./files";
import { BUILD_FILES } from "./package";

/** The parts of webpack's `NormalModule` that are used here. */
interface WebpackModule {
  readonly resource: string;
  readonly loaders: readonly { loader: string; options?: { cacheDirectory?: unknown } }[];
  readonly buildInfo: {
    cacheable: boolean;
    fileDependencies?: Set<string>;
    missingDependencies: Set<string>;
  };
  addError(error: Error): void;
  createSource(...given: unknown[]): unknown;
}

let hasLooked = false;

/** If webpack runs in this process, it builds a module again when symops or the module's config changes. */
export function tellWebpackOfConfigs(): void {
  if (hasLooked) return;
  hasLooked = true;
  for (const [path, loaded] of Object.entries(require.cache)) {
    if (!/[\\/]webpack[\\/]lib[\\/]index\.js$/.test(path)) continue;
    const { prototype } = (loaded!.exports as { NormalModule: { prototype: WebpackModule } }).NormalModule;
    const { createSource } = prototype;
    prototype.createSource = function (...given) {
      addConfigs(this);
      return createSource.apply(this, given);
    };
  }
}

function addConfigs(module: WebpackModule): void {
  const [file] = module.resource.split("?");
  const { fileDependencies, missingDependencies } = module.buildInfo;
  if (!fileDependencies || !isOwnSource(file)) return;
  const isCachedByBabel =
    module.loaders.some(
      ({ loader, options }) => loader.includes("babel-loader") && options?.cacheDirectory,
    ) && fileDependencies.has(BUILD_FILES[0]);
  for (const config of configPathsFor([file]).map((path) => resolve(path))) {
    const exists = statsOf(config);
    if (exists && isCachedByBabel && !fileDependencies.has(config)) {
      module.buildInfo.cacheable = false;
      module.addError(
        new SymopsError(
          `babel-loader may have output from before ${config} was made. Delete its cacheDirectory, by default node_modules/.cache/babel-loader, and start webpack again.`,
        ),
      );
    }
    (exists ? fileDependencies : missingDependencies).add(config);
  }
  for (const each of BUILD_FILES) fileDependencies.add(each);
}
