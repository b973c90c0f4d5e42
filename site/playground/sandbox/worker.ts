// Runs one program, and reports what it prints and how it ends.
import { format } from "node-inspect-extracted";
import { cut, type Job, MOST_LINES, NOTE_THROW, type Report } from "../messages";
import { Loader } from "../modules";
import { createConsole } from "./console";
import { Places } from "./Places";
import { whenTimersEnd } from "./timers";
import { timeTwins } from "./timing";

async function start({ data: { runnable, task }, ports: [port] }: MessageEvent<Job>): Promise<void> {
  const report: (report: Report) => void = port.postMessage.bind(port);
  const places = new Places(runnable.origins);
  let printed = 0;
  let thrown: { value: unknown; at: Error } | undefined;

  function print(is: "line" | "error", text: string): void {
    // The page stops a program at the line after the last that it shows.
    if (printed++ <= MOST_LINES) report({ is, text: cut(places.rewrite(text)) });
  }

  function fail(reason: unknown): void {
    const isError = reason instanceof Error;
    const text = isError ? `${reason.name}: ${reason.message}` : `Uncaught ${format(reason)}`;
    const stack = (isError ? reason : Object.is(reason, thrown?.value) ? thrown?.at : undefined)?.stack;
    report({ is: "failed", text: cut(places.rewrite(text)), lines: places.linesIn(String(stack)) });
  }

  function noteThrow(value: unknown): unknown {
    if (!(value instanceof Error)) thrown = { value, at: new Error() };
    return value;
  }

  Object.assign(console, createConsole(print));
  // The frames of symops and of a library can fill the usual ten.
  Object.assign(Error, { stackTraceLimit: 50 });
  // With the first two, a program could send more messages than the page can take.
  Object.assign(self, { postMessage: undefined, Worker: undefined, [NOTE_THROW]: noteThrow });
  addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));

  try {
    const exported = await new Loader(runnable).runMain(runnable.main);
    if (task === "time") for (const line of await timeTwins(exported)) print("line", line);
    await whenTimersEnd();
    report({ is: "done" });
  } catch (reason) {
    fail(reason);
  }
}

addEventListener("message", start, { once: true });
