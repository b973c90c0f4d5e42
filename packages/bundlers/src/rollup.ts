import type { Plugin } from "rollup";
import { systemOfPackage } from "../../environment/src";
import { Host } from "./Host";
import type { BundlerOptions } from "./options";
import { first, onLog } from "./rollup-hooks";

/** The Rollup plugin. */
function symops(options?: BundlerOptions): { name: string } {
  const host = new Host("symops/rollup", options, (file) => ({
    system: "module",
    isModule: systemOfPackage(file) === "module",
  }));
  const [scripts, embedded] = host.unplugin.createRollupPlugin<undefined, true>(() => [
    first(host.scripts("symops")),
    host.embedded("symops"),
  ])(undefined) as Plugin[];

  const plugin: Plugin = {
    ...scripts,
    onLog,
    options: (input) => ({ ...input, plugins: [input.plugins, embedded] }),
  };
  return plugin;
}

export = symops;
