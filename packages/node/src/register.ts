// node --import symops/register app.mjs
import Module, { type LoadFnOutput } from "node:module";
import { pathToFileURL } from "node:url";
import { checkPeers } from "../../environment/src";
import { loadBabel } from "../../transform/src";
import { rewriteLoaded } from "./hooks";
import { hookRequire } from "./internals";

type SyncLoad = (
  url: string,
  context: object,
  next: (url: string, context: object) => LoadFnOutput,
) => unknown;

checkPeers(["@babel/core"], "symops/register");
process.setSourceMapsEnabled(true);

const { registerHooks } = Module as { registerHooks?(hooks: { load: SyncLoad }): unknown };
if (registerHooks) {
  // Babel 8 is an ES module, which cannot be loaded in the middle of loading another.
  loadBabel();
  registerHooks({ load: (url, context, next) => rewriteLoaded(url, next(url, context)) });
} else {
  Module.register("./hooks.js", pathToFileURL(__filename));
  hookRequire();
}
