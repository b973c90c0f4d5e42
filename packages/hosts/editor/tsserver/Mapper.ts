import type TS from "typescript";
import type { Span } from "../../../compiler";
import { HELPER_FILE, type ProjectViews } from "../../../types";
import { Rewritten } from "../Rewritten";

/** The spans that only surround a result, such as a whole declaration. They may be mapped roughly. */
const FRAMES = new Set(["contextSpan", "applicableSpan", "optionalReplacementSpan"]);
const SPANS = new Set(["textSpan", "span", "selectionSpan", "triggerSpan", "replacementSpan"]);

export function textSpanOf({ start, end }: Span): TS.TextSpan {
  return { start, length: end - start };
}

/** Carries the positions in a question to the view, and those in its answer back. */
export class Mapper {
  constructor(private readonly views: ProjectViews) {}

  rewritten(fileName: string): Rewritten | undefined {
    return Rewritten.of(this.views.get(fileName));
  }

  positionToView(fileName: string, position: number): number {
    return this.rewritten(fileName)?.cursorToView(position) ?? position;
  }

  spanToView(fileName: string, { start, length }: TS.TextSpan): TS.TextSpan {
    const span = { start, end: start + length };
    return textSpanOf(this.rewritten(fileName)?.map.spanToView(span) ?? span);
  }

  /** Nothing, for a span in generated text, unless it only surrounds a result. */
  spanToSource(fileName: string, { start, length }: TS.TextSpan, isFrame = false): TS.TextSpan | undefined {
    if (fileName === HELPER_FILE) return undefined;
    const rewritten = this.rewritten(fileName);
    if (!rewritten) return { start, length };
    const span = { start, end: start + length };
    const mapped = isFrame ? rewritten.frameToSource(span) : rewritten.map.spanToSource(span);
    return mapped && textSpanOf(mapped);
  }

  /**
   * Maps every span in an answer. A span is in the file that the nearest object around it names, or else in
   * `fileName`. An object that is about generated text is left out, as is the copy of an assignment's target.
   */
  answerToSource<A>(answer: A, fileName: string): A | undefined {
    if (typeof answer !== "object" || !answer) return answer;
    if (Array.isArray(answer)) {
      const seen = new Set<string>();
      const isNew = ({ fileName: file, textSpan }: Partial<TS.DocumentSpan>): boolean =>
        !textSpan || seen.size < seen.add(`${file} ${textSpan.start} ${textSpan.length}`).size;
      return answer.flatMap((each) => this.answerToSource(each, fileName) ?? []).filter(isNew) as A;
    }
    const named = answer as { fileName?: unknown; file?: unknown };
    const file = [named.fileName, named.file].find((name) => typeof name === "string") ?? fileName;
    const mapped: Record<string, unknown> = {};
    for (const [key, value] of Object.entries(answer)) {
      if (!value || (!SPANS.has(key) && !FRAMES.has(key))) {
        mapped[key] = this.answerToSource(value, file);
        continue;
      }
      mapped[key] = this.spanToSource(file, value, FRAMES.has(key));
      if (!mapped[key]) return undefined;
    }
    return mapped as A;
  }
}
