import { readdirSync } from "node:fs";
import { checkVersion, installedVersion, Signal } from "../../system";
import { withHook } from "../tsc/exec/environment";
import type { BundlerOptions } from "./options";
import { toJson } from "./turbopack-options";
import webpackPlugin from "./webpack.js";

interface WebpackConfig {
  plugins?: unknown[];
}

/** The part of Next.js's configuration that is changed here. */
interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> };
  experimental?: { swcPlugins?: unknown[] };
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
  // `next build` checks types in a process that it starts.
  process.env.NODE_OPTIONS = withHook(process.env.NODE_OPTIONS);

  const wrap = (given: object): object => {
    if (typeof given === "function") return (...rest: unknown[]) => wrap(given(...rest) as object);
    if (given instanceof Promise) return given.then(wrap);
    const { turbopack = {}, webpack } = given as NextConfig;
    const { [SCRIPTS]: sameGlob = [], ...rules } = turbopack.rules ?? {};
    const loader = {
      loader: require.resolve("./turbopack-loader.js"),
      options: {
        ...toJson(hasOtherTransformer(given) ? { ...options, fuse: false } : options),
        ...(signal && { signal: signal.file }),
      },
    };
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

/** Turbopack has no hook after its own transforms, in which a changed class could lose its stamp. */
function hasOtherTransformer({ turbopack, experimental }: NextConfig): boolean {
  const takesScripts = Object.keys(turbopack?.rules ?? {}).some((glob) => /[jt]sx?\b|\*$/.test(glob));
  const hasBabel = readdirSync(".").some((name) => /^(\.babelrc|babel\.config)/.test(name));
  return takesScripts || hasBabel || !!experimental?.swcPlugins?.length;
}

export = withSymops;
