import { readFile } from "node:fs/promises";
import type { LoadFnOutput, LoadHook, LoadHookContext } from "node:module";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { systemOfExtension } from "../../compiler";
import { isUserFile, languageOf } from "../../syntax";
import { importParser, systemOfPackage } from "../../system";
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
function rewriteLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  const isCode = !format || /^(module|commonjs|typescript)/.test(format);
  if (!isCode || !source || !url.startsWith("file:")) return loaded;
  const file = fileURLToPath(url);
  if (!isUserFile(file)) return loaded;
  const code = typeof source === "string" ? source : new TextDecoder().decode(source as ArrayBuffer);
  const rewritten = rewriteRead(code, file, format);
  return rewritten === undefined ? loaded : { ...loaded, source: rewritten };
}

/** Whether a tool such as ts-node compiles this file for `require`, and so must get the user's own text. */
function hasRequireHook(url: string): boolean {
  const file = url.startsWith("file:") ? fileURLToPath(url) : "";
  return (
    /\.c?tsx?$/.test(file) &&
    extname(file) in require.extensions &&
    (systemOfExtension(file) ?? systemOfPackage(file)) !== "module"
  );
}

/**
 * With any `--import`, Node loads the entry as a module, past the hooks of `require`. It then refuses TypeScript, or
 * strips the types itself. This format, with no source, sends the file back to `require`.
 */
const FOR_REQUIRE: LoadFnOutput = { format: "commonjs", shortCircuit: true };

function isForRequire(url: string, { format }: LoadFnOutput): boolean {
  return !!format?.endsWith("typescript") && hasRequireHook(url);
}

/** The hook for `module.registerHooks`. */
export function loadSync(
  url: string,
  context: LoadHookContext,
  next: (url: string, context: object) => LoadFnOutput,
): LoadFnOutput {
  const loaded = next(url, context);
  if ([...(context.conditions ?? [])].includes("require") && hasRequireHook(url)) return loaded;
  return isForRequire(url, loaded) ? FOR_REQUIRE : rewriteLoaded(url, loaded);
}

/** Before 22.22.3 and 24.11.1, the thread of Node's hooks cannot `require` the parser. */
export const initialize = importParser;

/** The hook for `module.register`, which runs it in a thread of its own. */
export const load: LoadHook = async (url, context, next) => {
  let loaded: LoadFnOutput;
  try {
    loaded = await next(url, context);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_UNKNOWN_FILE_EXTENSION" || !hasRequireHook(url))
      throw error;
    return FOR_REQUIRE;
  }
  if (isForRequire(url, loaded)) return FOR_REQUIRE;
  // Node gives `conditions` only if it asks for a hook of `registerHooks`, and then fails on a missing source.
  const lacksSource = context.conditions && loaded.format === "commonjs" && !loaded.source;
  const source = lacksSource && url.startsWith("file:") ? await readFile(new URL(url)) : loaded.source;
  return rewriteLoaded(url, { ...loaded, source });
};
