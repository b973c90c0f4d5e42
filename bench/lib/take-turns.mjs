// Times one kernel in several variants. Each has a process of its own, and they take short turns, so that a slow
// moment of the machine falls on all of them.
import { fork } from "node:child_process";
import { once } from "node:events";

const TURNS = 9;
const TURN_MS = 4;

/** For each folder: the time of each turn and the result, or the error output of a process that failed. */
export async function takeTurns(node, dirs, kernel) {
  const runners = dirs.map((dir) => start(node, dir, kernel));
  await Promise.all(runners.map((runner) => runner.ready));
  for (let turn = 0; turn < TURNS; turn++) for (const runner of runners) await runner.takeTurn();
  return runners.map((runner) => runner.stop());
}

function start(execPath, dir, kernel) {
  const child = fork(new URL("time-kernel.mjs", import.meta.url), [dir, kernel], { execPath, silent: true });
  const outcome = { turns: [], result: undefined, errors: "" };
  child.stderr.on("data", (text) => (outcome.errors += text));
  const closed = once(child, "close").then(() => []);
  const reply = () => Promise.race([once(child, "message"), closed]);
  return {
    ready: reply(),
    async takeTurn() {
      if (!child.connected) return;
      child.send(TURN_MS);
      const [turn] = await reply();
      outcome.result = turn?.result;
      if (turn) outcome.turns.push(turn.ms);
    },
    stop() {
      child.kill();
      return outcome;
    },
  };
}
