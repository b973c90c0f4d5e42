import { checkVersion, installedVersion, Signal } from "../../environment/src";
import { withHook } from "../../tsc/src";
import type { BundlerOptions } from "./options";
import { toJson } from "./turbopack-options";
import webpackPlugin from "./webpack.js";

interface WebpackConfig {
  plugins?: unknown[];
}

/** The part of Next.js's configuration that is changed here. */
interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

const SCRIPTS = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";

/** Wraps the configuration of Next.js: an object, a promise of one, or a function that gives either. */
function withSymops<Config extends object>(config: Config, options?: BundlerOptions): Config {
  const version = installedVersion("next", process.cwd());
  if (version) checkVersion("next", version);
  const signal = options?.types ? Signal.inProject(process.cwd()) : undefined;
  // A file may have joined the project since Turbopack filled its cache.
  signal?.send();
  const loader = {
    loader: require.resolve("./turbopack-loader.js"),
    options: { ...toJson(options), ...(signal && { signal: signal.file }) },
  };
  // `next build` checks types in a process that it starts.
  process.env.NODE_OPTIONS = withHook(process.env.NODE_OPTIONS);

  const wrap = (given: object): object => {
    if (typeof given === "function") return (...rest: unknown[]) => wrap(given(...rest) as object);
    if (given instanceof Promise) return given.then(wrap);
    const { turbopack = {}, webpack } = given as NextConfig;
    const { [SCRIPTS]: sameGlob = [], ...rules } = turbopack.rules ?? {};
    const rule = { condition: { not: "foreign" }, loaders: [loader] };
    const plugin = webpackPlugin(options);
    return {
      ...given,
      turbopack: { ...turbopack, rules: { [SCRIPTS]: [rule, sameGlob].flat(), ...rules } },
      webpack(base: WebpackConfig, context: unknown) {
        const own = webpack ? webpack(base, context) : base;
        return { ...own, plugins: [...(own.plugins ?? []), plugin] };
      },
    };
  };
  return wrap(config) as Config;
}

export = withSymops;
