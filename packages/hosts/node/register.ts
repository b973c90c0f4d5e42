// node --import symops/register app.mjs
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { isUserFile } from "../../syntax";
import { checkVersion, isWithin, loadParser } from "../../system";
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
const SOUND_SYNC_HOOKS = "^22.22.3 || ^24.11.1 || >=25.1";

/** Where Node reads each ES module with `fs.promises.readFile`. That line of releases has ended, so this holds. */
const READS_THROUGH_FS = "^20.20";

checkVersion("node", process.versions.node);
mapStacks();
// Our own files are loaded on demand, through our hooks. So the test that passes over them has to be loaded first.
isUserFile(__filename);
// Deno cannot load an ES module, as the parser is, while it loads another.
if (process.versions.deno) loadParser();

const { register, registerHooks } = Module as typeof Module & {
  registerHooks?(hooks: { load: typeof load }): unknown;
};
const isSound = isWithin(process.versions.node, SOUND_SYNC_HOOKS);
const addThreadHook = (): void => register(pathToFileURL(require.resolve("./hooks.js")));

// The hook that is added last runs first, and may read the file itself. So ours is added again after each other one.
if (registerHooks) {
  // Another `load` hook has already brought the faults of an unsound release, so ours adds none.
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
