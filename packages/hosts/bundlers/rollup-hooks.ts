// What Rollup, Rolldown and Vite have in common.
import type { Plugin, PluginContext, SourceMapInput, TransformHook } from "rollup";
import { STAMP_PREFIX } from "../../compiler";
import { type Language, type Source, splitId } from "../../syntax";
import { systemOfPackage } from "../../system";
import type { Modules } from "./Modules";
import { resolveRuntime } from "./resolve-runtime";
import type { Stage } from "./stages";

/** Says how a bundler treats a file, or returns nothing if it is to be left alone. */
export type Describe = (
  file: string,
  query: string,
  code: string,
  isForServer: boolean,
) => Omit<Source, "file" | "language"> | undefined;

/** By the `moduleType` that Rolldown and Vite 8 tell. A module of any other type, such as `text`, is no script. */
const LANGUAGES: Partial<Record<string, Language>> = { js: "js", jsx: "js", ts: "ts", tsx: "tsx" };

/** The `transform` hook of a stage. */
export function transformAt(stage: Stage, modules: Modules, describe: Describe): TransformHook {
  return function (
    code,
    id,
    { moduleType, ssr = false }: { moduleType?: string; ssr?: boolean; attributes?: object } = {},
  ) {
    const { file, query } = splitId(id);
    const named = modules.languageAt(stage, file, query);
    const language = named && moduleType ? LANGUAGES[moduleType] : named;
    const treatment = language && describe(file, query, code, ssr);
    if (!treatment) return null;
    const compiled = modules.compile(code, { ...treatment, file, language }, (message) => this.warn(message));
    return compiled && { code: compiled.code, map: compiled.map as SourceMapInput };
  };
}

/** Drops the warning that a directive of ours is ignored: it has done its work by then. */
export function onLog(_level: string, { code, message }: { code?: string; message: string }): boolean {
  return !(code === "MODULE_LEVEL_DIRECTIVE" && /["']use (native )?operators["']/.test(message));
}

interface BuildHooks {
  resolveId: Plugin["resolveId"];
  buildStart(this: PluginContext): void;
  buildEnd(this: PluginContext): void;
  closeWatcher(): void;
}

/** The hooks that keep a build's types and options up to date, and have a watcher follow them. */
export function buildHooks(modules: Modules, root: () => string): BuildHooks {
  function addWatchFiles(this: PluginContext): void {
    if (this.meta?.watchMode) for (const file of modules.filesToWatch()) this.addWatchFile(file);
  }
  const isLeftOut = new Map<unknown, Promise<boolean>>();
  return {
    resolveId: resolveRuntime(root, isLeftOut),
    buildStart() {
      isLeftOut.clear();
      modules.start(root());
      // After a failure, Rollup watches only the files that were named before it.
      addWatchFiles.call(this);
      // In watch mode it is left to a module to report a failure, so that it is built again once all is well.
      if (!this.meta?.watchMode) modules.types?.check();
    },
    buildEnd() {
      addWatchFiles.call(this);
      modules.types?.save();
    },
    closeWatcher: () => modules.stop(),
  };
}

/** Rollup reuses a module from its `cache` if the text is the same, whichever plugins transformed it then. */
export function cacheGuard(modules: Modules): Plugin {
  return {
    name: "symops:cache",
    transform: (_code, id) => ({ meta: { symops: modules.cacheKeyOf(id) } }),
    // The first plugin to answer `false`, as the CommonJS plugin does, keeps the others from being asked.
    shouldTransformCachedModule: {
      order: "pre",
      handler: ({ id, meta }) => meta.symops !== modules.cacheKeyOf(id) || null,
    },
  };
}

/** Takes back the stamps of the classes that a later plugin has changed. The text keeps its length, and so its map. */
export function stampGuard(modules: Modules): Plugin {
  const handler: TransformHook = (code, id) => {
    const checked = modules.checkStamps(code, splitId(id).file);
    return checked === code ? null : { code: checked, map: null };
  };
  return {
    name: "symops:stamps",
    enforce: "post",
    transform: { order: "post", filter: { code: STAMP_PREFIX }, handler },
  } as Plugin;
}

/** The plugin of each stage, for Rollup or Rolldown. That of `embedded` has to go after all others. */
export function pluginsOf(
  modules: Modules,
  root: () => string,
  isSource: (file: string) => boolean = () => true,
): Record<Stage, Plugin> {
  const asModule: Describe = (file) =>
    isSource(file) ? { system: "module", isModule: systemOfPackage(file) === "module" } : undefined;
  return {
    script: {
      name: "symops",
      transform: { order: "pre", handler: transformAt("script", modules, asModule) },
      onLog,
      ...buildHooks(modules, root),
    },
    embedded: {
      name: "symops:embedded",
      transform: { order: "post", handler: transformAt("embedded", modules, asModule) },
    },
  };
}
