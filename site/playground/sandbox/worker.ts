// Runs one program, and reports what it prints.
import { format } from "node-inspect-extracted";
import { type Job, LONGEST_LINE, MOST_LINES, type Report } from "../messages";
import { Loader } from "../modules";
import { whenTimersEnd } from "./timers";
import { timeTwins } from "./timing";

async function start({ data: { runnable, task }, ports: [port] }: MessageEvent<Job>): Promise<void> {
  const report: (report: Report) => void = port.postMessage.bind(port);
  let lines = 0;
  const printer =
    (is: "line" | "error") =>
    (...values: unknown[]): void => {
      // The page stops a program at the line after the last that it shows.
      if (lines++ <= MOST_LINES) report({ is, text: format(...values).slice(0, LONGEST_LINE) });
    };
  const [log, error] = [printer("line"), printer("error")];
  const fail = (reason: unknown): void =>
    error(reason instanceof Error ? `${reason.name}: ${reason.message}` : reason);

  Object.assign(console, { log, info: log, debug: log, dir: log, table: log, warn: error, error });
  // With these, a program could send more messages than the page can take.
  Object.assign(self, { postMessage: undefined, Worker: undefined });
  addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));

  try {
    const exported = await new Loader(runnable).runMain(runnable.main);
    if (task === "time") for (const line of timeTwins(exported)) log(line);
    await whenTimersEnd();
  } catch (reason) {
    fail(reason);
  }
  report({ is: "done" });
}

addEventListener("message", start, { once: true });
