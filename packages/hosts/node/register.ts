// node --import symops/register app.mjs
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { checkVersion, isWithin, type VersionRange } from "../../system";
import { loadParserNow } from "../../syntax/transform";
import { loadSync as load } from "./hooks";
import {
  afterEach,
  hasSyncLoadHook,
  hookCompile,
  hookImportsOfRequiredModules,
  hookReadsOfModules,
} from "./internals";
import { isOnlyPreload } from "./preloads";
import { mapStacks } from "./stacks";

/**
 * Where `registerHooks` is sound. In the releases before, a `load` hook takes `require.cache` away from
 * CommonJS files, or fails on those that have been through a hook of `module.register`.
 */
const SOUND_SYNC_HOOKS: VersionRange[] = [["22.22.3", "23"], ["24.11.1", "25"], ["25.1"]];

/** Where Node reads each ES module with `fs.promises.readFile`. That line of releases has ended, so this holds. */
const READS_THROUGH_FS: VersionRange[] = [["20.20", "21"]];

checkVersion("node", process.versions.node);
mapStacks();
if (process.versions.deno) loadParserNow();

const { register, registerHooks } = Module as typeof Module & {
  registerHooks?(hooks: { load: typeof load }): unknown;
};
const isSound = isWithin(process.versions.node, SOUND_SYNC_HOOKS);
// Node 20.6 takes no URL object.
const addThreadHook = (): void => register(pathToFileURL(require.resolve("./hooks.js")).href);

// The latest hook has the last word, and may answer with code that it has read itself. So ours follows each other.
if (registerHooks) {
  // Beside another `load` hook, ours does no further harm.
  if (isSound || hasSyncLoadHook()) registerHooks({ load });
  afterEach("registerHooks", (hooks) => {
    if ((hooks as { load?: unknown }).load) registerHooks({ load });
  });
}
if (!isSound) {
  if (isWithin(process.versions.node, READS_THROUGH_FS) && isOnlyPreload()) hookReadsOfModules();
  else addThreadHook();
  afterEach("register", addThreadHook);
  if (process.features.require_module) hookImportsOfRequiredModules();
}
hookCompile();
