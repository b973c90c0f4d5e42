import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { withLocalCommands } from "../../../environment/src";
import type { Copy } from "./Copy";

const TIME_LIMIT_MS = 300_000;
/** A program that watches its files is given this long to finish its sentence. */
const GRACE_MS = 500;
const IS_WINDOWS = process.platform === "win32";

const QUIET = {
  CI: "true",
  NO_COLOR: "1",
  SYMOPS_CACHE: "off",
  DO_NOT_TRACK: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  EXPO_NO_TELEMETRY: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NG_CLI_ANALYTICS: "false",
  NUXT_TELEMETRY_DISABLED: "1",
  WRANGLER_SEND_METRICS: "false",
};

export interface Outcome {
  readonly status: number | null;
  readonly output: string;
}

/** The environment of a script. The command `symops` is this very one, wherever that is installed. */
function environmentOf({ root, scratch }: Copy): NodeJS.ProcessEnv {
  const self = `"${process.execPath}" "${process.argv[1]}"`;
  writeFileSync(
    join(scratch, IS_WINDOWS ? "symops.cmd" : "symops"),
    IS_WINDOWS ? `@${self} %*\r\n` : `#!/bin/sh\nexec ${self} "$@"\n`,
    { mode: 0o755 },
  );
  const env = withLocalCommands(root);
  const path = Object.keys(env).find((name) => name.toUpperCase() === "PATH")!;
  return { ...env, ...QUIET, [path]: scratch + delimiter + env[path], PWD: root, INIT_CWD: root };
}

/** Runs a line in the shell, as a package manager would, until it ends or has printed what `isEnough` matches. */
export async function run(
  copy: Copy,
  line: string,
  isEnough?: RegExp,
  timeLimit = TIME_LIMIT_MS,
): Promise<Outcome> {
  const child = spawn(line, {
    cwd: copy.root,
    env: environmentOf(copy),
    shell: true,
    detached: !IS_WINDOWS,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const stop = (): void => {
    if (IS_WINDOWS)
      return void (child.exitCode === null && spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]));
    try {
      process.kill(-child.pid!, "SIGKILL");
    } catch {
      // All of its processes have ended.
    }
  };
  process.prependOnceListener("exit", stop);
  let output = "";
  const timers = [
    setTimeout(() => {
      output += `\nIt had not ended after ${timeLimit / 1000} seconds.`;
      stop();
    }, timeLimit),
  ];
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      if (timers.length === 1 && isEnough?.test(output)) timers.push(setTimeout(stop, GRACE_MS));
    });
  }
  // What it has left running would keep its pipes open.
  child.once("exit", () => timers.push(setTimeout(stop, GRACE_MS)));
  const [status] = (await once(child, "close")) as [number | null];
  timers.forEach(clearTimeout);
  process.off("exit", stop);
  return { status, output: stripVTControlCharacters(output).replaceAll(copy.root, copy.project.root) };
}
