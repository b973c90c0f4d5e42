// Compiles the source, hands it to the sandbox, and shows how that ends.
import type { EditorView } from "@codemirror/view";
import type { Job } from "../messages";
import { compiler } from "./compiler";
import type { Linked } from "./link";
import { clearPrinted, print, printFailure, setStatus, showCompiled } from "./results";
import { runInSandbox } from "./sandbox";
import { showTab } from "./tabs";

export class Runner {
  private latest = new AbortController();

  constructor(private readonly editor: EditorView) {}

  stop(): void {
    this.latest.abort();
  }

  /** It takes the place of any run that has not ended. */
  async start(program: Linked, task: Job["task"]): Promise<void> {
    this.stop();
    const { signal } = (this.latest = new AbortController());
    setStatus("Compiling…");
    try {
      const compiled = await compiler.compile(program);
      if (signal.aborted) return;
      showCompiled(this.editor, compiled);
      clearPrinted();
      if (!compiled.runnable) {
        if (program.mayBeCut && compiled.problems.some(({ to }) => to >= program.source.trimEnd().length))
          print("This link seems to be damaged: its program breaks off at the end.", true);
        return setStatus("Not run: the source has a syntax error.", true);
      }
      setStatus(task === "time" ? "Timing…" : "Running…");
      const ending = await runInSandbox({ runnable: compiled.runnable, task }, print, signal);
      if (signal.aborted) return;
      if (ending.is === "done") return setStatus("Done.");
      printFailure(this.editor, ending.text, ending.lines);
      const where = ending.lines.length ? ` at line ${ending.lines[0]}` : "";
      setStatus(ending.is === "stopped" ? "Stopped." : `Failed${where}.`, true);
    } catch (error) {
      if (!signal.aborted) this.refuse((error as Error).message);
    }
  }

  refuse(message: string): void {
    this.stop();
    showCompiled(this.editor, { problems: [], output: "", view: "" });
    clearPrinted();
    print(message, true);
    showTab(0);
    setStatus("Not run.", true);
  }
}
