// Runs a program in a worker, inside a frame that has no origin and no network.
import { cut, type Job, MOST_LINES, type Report } from "../messages";

const LIMIT_SECONDS = 5;

/** The build defines it: the text of `sandbox/worker.ts`. The frame may fetch nothing. */
declare const SANDBOX_SCRIPT: string;

export type Print = (text: string, isError: boolean) => void;

export type Ending = { is: "done" } | { is: "failed" | "stopped"; text: string; lines: number[] };

const isLine = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0;

/** Ends when the program does, or at a limit, or when `signal` is aborted. */
export function runInSandbox(job: Job, print: Print, signal: AbortSignal): Promise<Ending> {
  const frame = Object.assign(document.createElement("iframe"), { hidden: true });
  frame.sandbox.add("allow-scripts");
  frame.src = new URL("sandbox.html", import.meta.url).href;
  const reports = new MessageChannel();

  return new Promise((resolve) => {
    let [timer, lines] = [0, 0];
    const end = (ending: Ending): void => {
      clearTimeout(timer);
      frame.onload = reports.port1.onmessage = null;
      reports.port1.close();
      // Its worker ends with it.
      frame.remove();
      resolve(ending);
    };
    const cutShort = (reason: string): void =>
      end({ is: "stopped", text: `Stopped: the program ${reason}.`, lines: [] });
    signal.addEventListener("abort", () => cutShort("was replaced"));
    // The program can forge reports, so only their text and their numbers are used.
    reports.port1.onmessage = ({ data }: MessageEvent<Report>) => {
      if (data.is === "done") end({ is: "done" });
      else if (data.is === "failed")
        end({
          is: "failed",
          text: cut(String(data.text)),
          lines: [data.lines].flat().filter(isLine).slice(0, 10),
        });
      else if (++lines > MOST_LINES) cutShort(`printed more than ${MOST_LINES} lines`);
      else print(cut(String(data.text)), data.is === "error");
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
