// What Rollup and Vite have in common.
import type { UnpluginOptions } from "unplugin" with { "resolution-mode": "import" };

/** Makes a transform run before those of other plugins, wherever the user lists it. */
export function first(plugin: UnpluginOptions): UnpluginOptions {
  const transform = { ...(plugin.transform as object), order: "pre" };
  return { ...plugin, transform: transform as unknown as UnpluginOptions["transform"] };
}

/** Drops the warning that a directive of ours is ignored: it has done its work by then. */
export function onLog(_level: string, { code, message }: { code?: string; message: string }): boolean {
  return !(code === "MODULE_LEVEL_DIRECTIVE" && /["']use (native )?operators["']/.test(message));
}
