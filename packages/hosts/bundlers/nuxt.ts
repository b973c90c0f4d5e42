// `symops/nuxt`: Nuxt builds the app with Vite, webpack or Rspack, and its server routes apart, with Nitro's Rollup.
import { isInside } from "../../syntax";
import { Modules } from "./Modules";
import type { BundlerOptions } from "./options";
import { pluginsOf } from "./rollup-hooks";
import rspackPlugin from "./rspack.js";
import vitePlugin from "./vite.js";
import webpackPlugin from "./webpack.js";

interface WithPlugins {
  plugins?: unknown[];
}

/** The part of Nuxt's interface for modules that is used here. */
interface Nuxt {
  options: { rootDir: string; buildDir: string; vite: WithPlugins };
  hook(name: "webpack:config" | "rspack:config", listener: (configs: WithPlugins[]) => void): void;
  hook(name: "nitro:config", listener: (config: { rollupConfig?: WithPlugins }) => void): void;
  hook(
    name: "prepare:types",
    listener: (types: { tsConfig: { compilerOptions?: WithPlugins } }) => void,
  ): void;
}

function append(config: WithPlugins, ...plugins: unknown[]): void {
  config.plugins = [...[config.plugins ?? []].flat(), ...plugins];
}

/** The Nuxt module. */
function symops(options: BundlerOptions | undefined, nuxt: object): void {
  const { options: config, hook } = nuxt as Nuxt;
  append(config.vite, vitePlugin(options));
  hook("webpack:config", (configs) => configs.forEach((each) => append(each, webpackPlugin(options))));
  hook("rspack:config", (configs) => configs.forEach((each) => append(each, rspackPlugin(options))));
  hook("nitro:config", (nitro) => {
    // Nitro takes in the app's bundle for the server, which holds installed packages and has been rewritten already.
    const isSource = (file: string): boolean => !isInside(config.buildDir, file);
    append(
      (nitro.rollupConfig ??= {}),
      pluginsOf(new Modules(options), () => config.rootDir, isSource).script,
    );
  });
  hook("prepare:types", ({ tsConfig }) =>
    append((tsConfig.compilerOptions ??= {}), { name: "symops/editor" }),
  );
}

export = symops;
