import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import spawn from "cross-spawn";
import {
  checkVersion,
  installedVersion,
  LOADER_ROOT,
  SymopsError,
  withLocalCommands,
  workspaceOf,
} from "../../environment/src";
import { RECEIPT, withHook, withPreload } from "../../tsc/src";

/** The commands that are run for their types, and so are wrong if they do not get ours. */
const NEEDS_TYPES =
  /^(npx )?((vue-)?tsc|svelte-check|tsdown|tsup|ng|nest|api-extractor|typedoc|astro check|nux[ti] typecheck)( |$)/;

const UNHOOKED = `symops: warning: the command did not load TypeScript 5.9 or 6, nor start tsc, so it saw no overloaded types.
TypeScript 7's API cannot be shown them. Install typescript@6, and keep 7 as @typescript/native@npm:typescript@7.`;

export async function exec([command, ...args]: string[]): Promise<void> {
  if (!command || command.startsWith("-")) throw new SymopsError("Usage: symops exec <command> [arguments]");
  const needsTypes = NEEDS_TYPES.test([basename(command), ...args].join(" "));
  const version = needsTypes && installedVersion("typescript", process.cwd());
  if (version) checkVersion("typescript", version);
  const folder = mkdtempSync(join(tmpdir(), "symops-"));
  const receipt = join(folder, "receipt");
  const env = {
    ...withLocalCommands(process.cwd()),
    NODE_OPTIONS: withPreload(withHook(process.env.NODE_OPTIONS), join(__dirname, "preload.js")),
    [RECEIPT]: needsTypes ? receipt : undefined,
    // What such a command runs, it has compiled itself, and the options of the sources would not apply there.
    [LOADER_ROOT]: needsTypes ? undefined : workspaceOf(process.cwd()),
  };
  try {
    const child = spawn(command, args, { env, stdio: "inherit" });
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
      process.on(signal, () => child.kill(signal));
    const [status] = (await once(child, "exit")) as [number | null];
    process.exitCode = status ?? 1;
    if (!needsTypes || status === null || existsSync(receipt)) return;
    console.warn(UNHOOKED);
    // On 7, a tool has then written stock types.
    if (version && version.startsWith("7.")) process.exitCode ||= 1;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    throw new SymopsError(`cannot find the command "${command}".`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
