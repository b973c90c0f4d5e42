import type { Plugin } from "rollup";
import { constantsIn } from "./constants";
import { checkTsdown } from "./declarations";
import { Modules } from "./Modules";
import type { BundlerOptions } from "./options";
import { pluginsOf, stampGuard } from "./rollup-hooks";

/** What Rolldown's input options have beside Rollup's. */
interface RolldownOptions {
  cwd?: string;
  transform?: { define?: object };
}

/** The Rolldown plugin, which serves tsdown too. */
function symops(options?: BundlerOptions): { name: string } {
  const modules = new Modules(options);
  let root = process.cwd();
  const { script, embedded } = pluginsOf(modules, () => root);
  const plugin: Plugin = {
    ...script,
    options(input) {
      const { cwd = root, transform } = input as RolldownOptions;
      root = cwd;
      checkTsdown([input.plugins].flat(3).filter(Boolean) as Plugin[], root);
      modules.learn({ constants: constantsIn(transform?.define) });
      return { ...input, plugins: [input.plugins, embedded, stampGuard(modules)].flat() };
    },
  };
  return plugin;
}

export = symops;
