// Runs a program in a worker, inside a frame that has no origin and no network.
import { type Job, LONGEST_LINE, MOST_LINES, type Report } from "../messages";

const LIMIT_SECONDS = 5;

/** The build defines it: the text of `sandbox/worker.ts`. The frame may fetch nothing. */
declare const SANDBOX_SCRIPT: string;

export type Print = (text: string, isError: boolean) => void;

/** Ends when the program does, or at a limit, or when `signal` is aborted. Says whether it was the first. */
export function runInSandbox(job: Job, print: Print, signal: AbortSignal): Promise<boolean> {
  const frame = Object.assign(document.createElement("iframe"), { hidden: true });
  frame.sandbox.add("allow-scripts");
  frame.src = new URL("sandbox.html", import.meta.url).href;
  const reports = new MessageChannel();

  return new Promise((resolve) => {
    let [timer, lines] = [0, 0];
    const end = (isDone: boolean): void => {
      clearTimeout(timer);
      frame.onload = reports.port1.onmessage = null;
      reports.port1.close();
      // Its worker ends with it.
      frame.remove();
      resolve(isDone);
    };
    const cutShort = (reason: string): void => {
      print(`Stopped: the program ${reason}.`, true);
      end(false);
    };
    signal.addEventListener("abort", () => end(false));
    // The program can forge reports, so only their text is used.
    reports.port1.onmessage = ({ data }: MessageEvent<Report>) => {
      if (data.is === "done") end(true);
      else if (++lines > MOST_LINES) cutShort(`printed more than ${MOST_LINES} lines`);
      else print(String(data.text).slice(0, LONGEST_LINE), data.is === "error");
    };
    frame.onload = () => {
      frame.contentWindow!.postMessage({ script: SANDBOX_SCRIPT, job }, "*", [reports.port2]);
      timer = setTimeout(
        () => cutShort(`passed the time limit of ${LIMIT_SECONDS} seconds`),
        LIMIT_SECONDS * 1000,
      );
    };
    document.body.append(frame);
  });
}
