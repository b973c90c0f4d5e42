import type { Plugin } from "rollup";
import { checkVersion } from "../../environment/src";
import type { BundlerOptions } from "./options";
import { pluginsOf } from "./rollup-hooks";
import { Selection } from "./Selection";

/** The Rollup plugin. */
function symops(options?: BundlerOptions): { name: string } {
  const selection = new Selection(options);
  const { script, embedded } = pluginsOf(selection, () => process.cwd());
  const plugin: Plugin = {
    ...script,
    options(input) {
      checkVersion("rollup", this.meta.rollupVersion);
      return { ...input, plugins: [input.plugins, embedded, cacheGuard(selection)].flat() };
    },
  };
  return plugin;
}

/** Rollup reuses a module from its `cache` if the text is the same, whichever plugins transformed it then. */
function cacheGuard(selection: Selection): Plugin {
  return {
    name: "symops:cache",
    transform: (_code, id) => ({ meta: { symops: selection.cacheKeyOf(id) } }),
    // `false` would keep other plugins from being asked.
    shouldTransformCachedModule: ({ id, meta }) => meta.symops !== selection.cacheKeyOf(id) || null,
  };
}

export = symops;
