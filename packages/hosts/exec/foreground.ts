// Runs a command as if it had been started in our place: it gets each signal once, and we end as it ends.
// foreground-child does not serve, since it passes on a Ctrl-C that the terminal has already sent to the child.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import spawn from "cross-spawn";
import { SymopsError } from "../../compiler";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2"] as const;

export async function runInForeground(
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv,
): Promise<void> {
  // The console of Windows always sends Ctrl-C to the child too, and `kill` would end it on the spot.
  if (process.platform === "win32") process.on("SIGINT", () => {});
  else passSignalsOn((signal) => child.kill(signal));
  const child = spawn(command, args, { env, stdio: "inherit" });
  const [status, signal] = (await once(child, "exit").catch((error: NodeJS.ErrnoException) => {
    const reason =
      error.code === "ENOENT" ? `find the command "${command}"` : `start "${command}": ${error.code}`;
    throw new SymopsError(`cannot ${reason}.`);
  })) as [number, NodeJS.Signals | null];
  if (!signal) process.exit(status);
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
  // Node ignores SIGPIPE, and the first process of a container ignores them all.
  process.exit(128 + constants.signals[signal]);
}

/**
 * Passes on the signals that were sent to this process alone. One that was sent to the whole process group, as
 * Ctrl-C is, has reached the child already. Node cannot tell the two apart, but a witness can: an idle `cat` in the
 * group dies of the second kind, and outlives the first.
 */
function passSignalsOn(send: (signal: NodeJS.Signals) => void): void {
  let witness = startWitness();
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      const { child, diedOf } = witness;
      witness = startWitness();
      child.stdin?.end();
      void diedOf.then((cause) => cause === signal || send(signal));
    });
  }
}

/** It ends by itself when its input does. `diedOf` gives the signal that ended it sooner, if any. */
function startWitness(): { child: ChildProcess; diedOf: Promise<unknown> } {
  const child = spawn("cat", { stdio: ["pipe", "ignore", "ignore"] });
  child.stdin?.on("error", () => {});
  const diedOf = once(child, "exit").then(
    ([, signal]) => signal as unknown,
    () => undefined,
  );
  return { child, diedOf };
}
