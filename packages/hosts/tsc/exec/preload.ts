// Runs at the start of every process of a hooked tool, so it loads no more of symops until it meets TypeScript.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isMainThread } from "node:worker_threads";
import { patchCompilerOnLoad } from "./internals";

const TSC =
  /[\\/]node_modules[\\/](typescript|@typescript[\\/][^\\/]+)[\\/](bin[\\/]tsc\d*|lib[\\/]tsc\.js)$/;

/** Set below `symops tsc`, which runs the stock command itself for such options as `--showConfig`. */
const IS_REDIRECTED = "SYMOPS_HOOK_REDIRECTED";

/** A tool that starts `tsc`, of any version, gets `symops tsc`. */
function runOurTsc(args: string[]): never {
  const command = [join(__dirname, "../../../tools/cli/main.js"), "tsc", ...args];
  const env = { ...process.env, [IS_REDIRECTED]: "1" };
  process.exit(spawnSync(process.execPath, command, { env, stdio: "inherit" }).status ?? 1);
}

if (!process.env[IS_REDIRECTED]) {
  const [, script = "", ...args] = process.argv;
  const isTsc = isMainThread && existsSync(script) && TSC.test(realpathSync(script));
  if (isTsc && !args.includes("--lsp")) runOurTsc(args);
  // ts-node would load the compiler through that cache, which passes over every hook.
  process.env.DISABLE_V8_COMPILE_CACHE = "1";
  patchCompilerOnLoad();
}
