import type { LoadFnOutput, LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { rewrite } from "./rewrite";

/** Rewrites what Node's next `load` hook returned. */
export function rewriteLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  const isCode = !format || /^(module|commonjs|typescript)/.test(format);
  if (!isCode || !source || !url.startsWith("file:")) return loaded;
  const code = typeof source === "string" ? source : new TextDecoder().decode(source as ArrayBuffer);
  const rewritten = rewrite(code, fileURLToPath(url), format === "typescript" ? undefined : format);
  return rewritten === undefined ? loaded : { ...loaded, source: rewritten };
}

/** The hook for `module.register`, which runs it in a thread of its own. */
export const load: LoadHook = async (url, context, next) => rewriteLoaded(url, await next(url, context));
