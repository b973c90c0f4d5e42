import type { Plugin } from "rollup";
import { checkVersion } from "../../system";
import { Modules } from "./Modules";
import type { BundlerOptions } from "./options";
import { cacheGuard, pluginsOf, stampGuard } from "./rollup-hooks";

/** The Rollup plugin. */
function symops(options?: BundlerOptions): { name: string } {
  const modules = new Modules(options);
  const { script, embedded } = pluginsOf(modules, () => process.cwd());
  const plugin: Plugin = {
    ...script,
    options(input) {
      checkVersion("rollup", this.meta.rollupVersion);
      return {
        ...input,
        plugins: [input.plugins, embedded, stampGuard(modules), cacheGuard(modules)].flat(),
      };
    },
  };
  return plugin;
}

export = symops;
