import type { Plugin } from "rollup";
import { checkVersion, systemOfPackage } from "../../environment/src";
import type { BundlerOptions } from "./options";
import { type Describe, onLog, transformAt, watchTypes } from "./rollup-hooks";
import { Selection } from "./Selection";

const describe: Describe = (file) => ({ system: "module", isModule: systemOfPackage(file) === "module" });

/** The Rollup plugin. */
function symops(options?: BundlerOptions): { name: string } {
  const selection = new Selection(options);
  const embedded: Plugin = {
    name: "symops:embedded",
    transform: transformAt("embedded", selection, describe),
  };
  const plugin: Plugin = {
    name: "symops",
    transform: transformAt("script", selection, describe),
    onLog,
    buildStart: () => selection.start(process.cwd()),
    buildEnd() {
      watchTypes(this, selection);
    },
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
