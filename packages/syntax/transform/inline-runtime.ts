import { readFileSync } from "node:fs";
import { join } from "node:path";
import { INLINE_LOADER } from "../../compiler";
import { PACKAGE_ROOT } from "../../system";

/** Puts the runtime itself into compiled code, for a script that can neither import nor require. */
export function inlineRuntime(code: string): string {
  if (!code.includes(INLINE_LOADER)) return code;
  const runtime = readFileSync(join(PACKAGE_ROOT, "dist/runtime/internal.js"), "utf8");
  return `${code}\nfunction ${INLINE_LOADER}() {\nconst exports = {};\n(() => {\n${runtime}\n})();\nreturn exports;\n}\n`;
}
