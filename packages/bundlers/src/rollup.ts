import type { Plugin } from "rollup";
import { checkVersion } from "../../environment/src";
import type { BundlerOptions } from "./options";
import { cacheGuard, pluginsOf } from "./rollup-hooks";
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

export = symops;
