// What Rollup, Rolldown and Vite have in common.
import type { Plugin, PluginContext, SourceMapInput, TransformHook } from "rollup";
import { systemOfPackage } from "../../environment/src";
import { type Source, splitId } from "../../transform/src";
import type { Selection, Stage } from "./Selection";

/** Says how a bundler treats a file, or returns nothing if it is to be left alone. */
export type Describe = (file: string, query: string) => Omit<Source, "file" | "language"> | undefined;

/** The `transform` hook of a stage. That of scripts runs before other plugins', wherever the user lists it. */
export function transformAt(stage: Stage, selection: Selection, describe: Describe): Plugin["transform"] {
  const handler: TransformHook = function (code, id) {
    const { file, query } = splitId(id);
    const language = selection.languageAt(stage, file, query);
    const treatment = language && describe(file, query);
    if (!treatment) return null;
    const compiled = selection.compile(code, { ...treatment, file, language }, (message) =>
      this.warn(message),
    );
    return compiled && { code: compiled.code, map: compiled.map as SourceMapInput };
  };
  return stage === "script" ? { order: "pre", handler } : handler;
}

/** Drops the warning that a directive of ours is ignored: it has done its work by then. */
export function onLog(_level: string, { code, message }: { code?: string; message: string }): boolean {
  return !(code === "MODULE_LEVEL_DIRECTIVE" && /["']use (native )?operators["']/.test(message));
}

/** A type can come from a file that is not in the bundle, so a watcher is told of them all. */
export function watchTypes(context: PluginContext, selection: Selection): void {
  if (context.meta.watchMode) for (const file of selection.types?.inputs ?? []) context.addWatchFile(file);
}

const asModule: Describe = (file) => ({ system: "module", isModule: systemOfPackage(file) === "module" });

/** The plugin of each stage, for Rollup or Rolldown. That of `embedded` has to go after all others. */
export function pluginsOf(selection: Selection, root: () => string): Record<Stage, Plugin> {
  return {
    script: {
      name: "symops",
      transform: transformAt("script", selection, asModule),
      onLog,
      buildStart: () => selection.start(root()),
      buildEnd() {
        watchTypes(this, selection);
      },
    },
    embedded: { name: "symops:embedded", transform: transformAt("embedded", selection, asModule) },
  };
}
