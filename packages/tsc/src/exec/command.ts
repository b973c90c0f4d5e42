import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkVersion, installedVersion, SymopsError, withLocalCommands } from "../../../environment/src";
import { RECEIPT, withHook } from "./environment";

const UNHOOKED = `symops: warning: the command did not load TypeScript 5.9 or 6, nor start tsc, so it saw no overloaded types.
TypeScript 7's API cannot be shown them. Install typescript@6, and keep 7 as @typescript/native@npm:typescript@7.`;

/** `symops exec`: runs a command whose TypeScript sees the overloaded types. */
export async function runHooked([command, ...args]: string[]): Promise<void> {
  if (!command || command.startsWith("-")) throw new SymopsError("Usage: symops exec <command> [arguments]");
  const version = installedVersion("typescript", process.cwd());
  if (version) checkVersion("typescript", version);
  // Loaded here, since `symops tsc` shares this package and does not need it.
  const { default: spawn } = await import("cross-spawn");
  const folder = mkdtempSync(join(tmpdir(), "symops-"));
  const receipt = join(folder, "receipt");
  const env = {
    ...withLocalCommands(process.cwd()),
    NODE_OPTIONS: withHook(process.env.NODE_OPTIONS),
    [RECEIPT]: receipt,
  };
  try {
    const child = spawn(command, args, { env, stdio: "inherit" });
    for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
    const [status] = (await once(child, "exit")) as [number | null];
    process.exitCode = status ?? 1;
    if (status === null || existsSync(receipt)) return;
    console.warn(UNHOOKED);
    // On 7, a tool has then written stock types.
    if (version?.startsWith("7.")) process.exitCode ||= 1;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    throw new SymopsError(`cannot find the command "${command}".`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
