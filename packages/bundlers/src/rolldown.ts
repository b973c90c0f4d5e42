import type { Plugin } from "rollup";
import { constantsIn } from "./constants";
import type { BundlerOptions } from "./options";
import { pluginsOf } from "./rollup-hooks";
import { Selection } from "./Selection";

/** What Rolldown's input options have beside Rollup's. */
interface RolldownOptions {
  cwd?: string;
  transform?: { define?: object };
}

/** The Rolldown plugin, which serves tsdown too. */
function symops(options?: BundlerOptions): { name: string } {
  const selection = new Selection(options);
  let root = process.cwd();
  const { script, embedded } = pluginsOf(selection, () => root);
  const plugin: Plugin = {
    ...script,
    options(input) {
      const { cwd = root, transform } = input as RolldownOptions;
      root = cwd;
      selection.learn({ constants: constantsIn(transform?.define) });
      return { ...input, plugins: [input.plugins, embedded].flat() };
    },
  };
  return plugin;
}

export = symops;
