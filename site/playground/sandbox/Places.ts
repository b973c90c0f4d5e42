// Turns places in the scripts that run into lines of the source that the user sees.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Origin } from "../messages";
import { WRAPPER_LINES } from "../modules";

const PLACE = /(\/src\/[\w./-]+):(\d+):(\d+)/g;
/** One or more lines of a stack, as Chromium writes them. */
const FRAMES = /(?:\n +at .*(?::\d+:\d+\)?|\(<anonymous>\)))+/g;

export class Places {
  private readonly parsed = new Map<string, TraceMap>();

  constructor(private readonly origins: Record<string, Origin>) {}

  /** The lines that a stack names, innermost first. It leaves out the code of symops and of libraries. */
  linesIn(stack: string): number[] {
    const lines = [...stack.matchAll(PLACE)].map(([, path, line, column]) =>
      this.lineOf(path, +line, +column),
    );
    return [...new Set(lines.filter((line) => line !== undefined))];
  }

  /** The same text, with lines of the source in its stacks and messages. */
  rewrite(text: string): string {
    return text
      .replace(FRAMES, (frames) =>
        this.linesIn(frames).reduce((all, line) => `${all}\n    at line ${line}`, ""),
      )
      .replace(PLACE, (place) => this.linesIn(place).map((line) => `line ${line}`)[0] ?? place);
  }

  private lineOf(path: string, line: number, column: number): number | undefined {
    if (!Object.hasOwn(this.origins, path) || line <= WRAPPER_LINES || column < 1) return undefined;
    const { maps, linesAbove } = this.origins[path];
    let place = { line: line - WRAPPER_LINES, column: column - 1 };
    for (const map of maps) {
      if (!this.parsed.has(map)) this.parsed.set(map, new TraceMap(map));
      const earlier = originalPositionFor(this.parsed.get(map)!, place);
      if (earlier.line === null) return undefined;
      place = earlier;
    }
    return linesAbove + place.line;
  }
}
