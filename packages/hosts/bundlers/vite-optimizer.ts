// Vite pre-bundles dependencies without the plugins of its config, and a linked package may be among them.
import type { PluginBuild } from "esbuild";
import type { Plugin } from "rollup";
import { languageOf } from "../../syntax";
import { BUILD, cacheKey, optionsFor, readText } from "../../system";
import esbuildPlugin from "./esbuild.js";
import { Modules } from "./Modules";
import type { BundlerOptions } from "./options";
import { stampGuard, transformAt } from "./rollup-hooks";

/** The scan for dependencies gets the same plugins. Under esbuild, ours would take files away from its own. */
const isScan = ({ initialOptions }: PluginBuild): boolean =>
  !!initialOptions.plugins?.some(({ name }) => name === "vite:dep-scan");

/** But esbuild refuses `+=` on a constant or an import. So the scan is given our output for the files that have one. */
function scanConstants(build: PluginBuild, modules: Modules, root: string): void {
  modules.setRoot(root);
  build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, ({ path: file }) => {
    const language = languageOf(file);
    const text = language && modules.includes(file) ? readText(file) : "";
    if (!/[-+*/%&|^]=|[<>]{2}=/.test(text)) return undefined;
    const contents = modules.compile(text, { file, language: language!, system: "module" }, () => {})?.code;
    const loader = language === "js" && file.endsWith("x") ? "jsx" : language;
    return contents?.includes("$keep") ? { contents, loader } : undefined;
  });
}

/** The part of `optimizeDeps` that rewrites the user's own files among those that are pre-bundled. */
export function optimizerOptions(
  given: BundlerOptions | undefined,
  root: string,
  usesRolldown: boolean,
): object {
  const options = { ...given, types: false };
  // The names of the plugins are part of the key of Vite's cache.
  const name = `symops:${cacheKey(BUILD, Object.entries(options).map(String).sort(), optionsFor(`${root}/index.js`))}`;
  const modules = new Modules(options);
  if (!usesRolldown) {
    const setup = (build: PluginBuild): unknown =>
      isScan(build) ? scanConstants(build, modules, root) : esbuildPlugin(options).setup(build);
    return { esbuildOptions: { plugins: [{ name, setup }] } };
  }
  const plugin: Plugin = {
    name,
    buildStart: () => modules.setRoot(root),
    transform: transformAt("script", modules, () => ({ system: "module" })),
  };
  return { rolldownOptions: { plugins: [plugin, stampGuard(modules)] } };
}
