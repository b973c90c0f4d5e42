import { readFileSync } from "node:fs";
import { join } from "node:path";
import { RUNTIME } from "../../compiler/src";
import { PACKAGE_ROOT } from "../../environment/src";

const REQUIRE = `require("${RUNTIME}")`;
/** Its call is as long as `REQUIRE`, so the source map stays true. */
const LOADER = `_$${RUNTIME}`.padEnd(REQUIRE.length - "()".length, "$");

/** Puts the runtime itself into compiled CommonJS code, for a script that can neither import nor require. */
export function inlineRuntime(code: string): string {
  if (!code.includes(REQUIRE)) return code;
  const runtime = readFileSync(join(PACKAGE_ROOT, "dist/runtime/src/index.js"), "utf8");
  const loader = `function ${LOADER}() {\nconst exports = {};\n(() => {\n${runtime}\n})();\nreturn exports;\n}`;
  return `${code.replace(REQUIRE, () => `${LOADER}()`)}\n${loader}\n`;
}
