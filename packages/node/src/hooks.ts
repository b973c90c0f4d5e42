import { readFile } from "node:fs/promises";
import type { LoadFnOutput, LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { systemOfExtension } from "../../compiler/src/basics";
import { systemOfPackage } from "../../environment/src";
import { isUserFile, languageOf } from "../../transform/src";
import { rewrite } from "./rewrite";

/** Rewrites a file that has been read. `format` is Node's name for its kind, if it has decided. */
export function rewriteRead(code: string, file: string, format?: string | null): string | undefined {
  const isModule =
    format && format !== "typescript"
      ? format.startsWith("module")
      : (systemOfExtension(file) ?? systemOfPackage(file)) === "module";
  return rewrite(code, file, { language: languageOf(file) ?? "js", isModule });
}

/** Rewrites what Node's next `load` hook returned. CommonJS that comes with no source is left to `_compile`. */
export function rewriteLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  const isCode = !format || /^(module|commonjs|typescript)/.test(format);
  if (!isCode || !source || !url.startsWith("file:")) return loaded;
  const file = fileURLToPath(url);
  if (!isUserFile(file)) return loaded;
  const code = typeof source === "string" ? source : new TextDecoder().decode(source as ArrayBuffer);
  const rewritten = rewriteRead(code, file, format);
  return rewritten === undefined ? loaded : { ...loaded, source: rewritten };
}

/** The hook for `module.register`, which runs it in a thread of its own. */
export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context);
  // Node gives `conditions` only if it asks for a hook of `registerHooks`, and then fails on a missing source.
  const lacksSource = context.conditions && loaded.format === "commonjs" && !loaded.source;
  const source = lacksSource && url.startsWith("file:") ? await readFile(new URL(url)) : loaded.source;
  return rewriteLoaded(url, { ...loaded, source });
};
