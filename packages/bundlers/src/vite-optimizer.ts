// Vite pre-bundles dependencies without the plugins of its config, and a linked package may be among them.
import type { PluginBuild } from "esbuild";
import type { Plugin } from "rollup";
import { BUILD, cacheKey, optionsFor } from "../../environment/src";
import esbuildPlugin from "./esbuild.js";
import { Modules } from "./Modules";
import type { BundlerOptions } from "./options";
import { transformAt } from "./rollup-hooks";

/** The scan for dependencies gets the same plugins. Under esbuild, ours would take files away from its own. */
const isScan = ({ initialOptions }: PluginBuild): boolean =>
  !!initialOptions.plugins?.some(({ name }) => name === "vite:dep-scan");

/** The part of `optimizeDeps` that rewrites the user's own files among those that are pre-bundled. */
export function optimizerOptions(
  given: BundlerOptions | undefined,
  root: string,
  usesRolldown: boolean,
): object {
  const options = { ...given, types: false };
  // The names of the plugins are part of the key of Vite's cache.
  const name = `symops:${cacheKey(BUILD, Object.values(options).map(String), optionsFor(`${root}/index.js`))}`;
  if (!usesRolldown) {
    const setup = (build: PluginBuild): unknown => isScan(build) || esbuildPlugin(options).setup(build);
    return { esbuildOptions: { plugins: [{ name, setup }] } };
  }
  const modules = new Modules(options);
  const plugin: Plugin = {
    name,
    buildStart: () => modules.setRoot(root),
    transform: transformAt("script", modules, () => ({ system: "module" })),
  };
  return { rolldownOptions: { plugins: [plugin] } };
}
