import type TS from "typescript";
import type { PositionMap, Site } from "../../type-view/src";
import { HELPER_FILE, type ProjectViews } from "../../typescript/src";

/** Spans that only frame something. If one is half generated, the answer stands with a rougher frame. */
const FRAMES = new Set(["contextSpan", "applicableSpan", "optionalReplacementSpan"]);
const SPANS = new Set(["textSpan", "span", "selectionSpan", "triggerSpan", "replacementSpan"]);
const STARTS_A_TOKEN = /^[\p{ID_Continue}$#"'`(]/u;

/** Carries the positions in a question to the view, and those in its answer back. */
export class Mapper {
  constructor(private readonly views: ProjectViews) {}

  mapOf(fileName: string): PositionMap<Site<TS.Node>> | undefined {
    const view = this.views.get(fileName);
    return view?.isRewritten ? view.rendering.map : undefined;
  }

  /** A cursor stays with the token that starts at it, or else with what it follows. */
  positionToView(fileName: string, position: number): number {
    const next = this.views.get(fileName)?.source.slice(position, position + 2) ?? "";
    return this.mapOf(fileName)?.toView(position, STARTS_A_TOKEN.test(next) ? "after" : "before") ?? position;
  }

  spanToView(fileName: string, { start, length }: TS.TextSpan): TS.TextSpan {
    const span = this.mapOf(fileName)?.spanToView({ start, end: start + length });
    return span ? { start: span.start, length: span.end - span.start } : { start, length };
  }

  /** Nothing, for a span in generated text. */
  spanToSource(fileName: string, { start, length }: TS.TextSpan): TS.TextSpan | undefined {
    if (fileName === HELPER_FILE) return undefined;
    const map = this.mapOf(fileName);
    const span = map ? map.spanToSource({ start, end: start + length }) : { start, end: start + length };
    return span && { start: span.start, length: span.end - span.start };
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
      mapped[key] =
        this.spanToSource(file, value) ?? (FRAMES.has(key) ? this.roughly(file, value) : undefined);
      if (!mapped[key]) return undefined;
    }
    return mapped as A;
  }

  private roughly(fileName: string, { start, length }: TS.TextSpan): TS.TextSpan | undefined {
    const map = this.mapOf(fileName);
    return (
      map && {
        start: map.toSource(start),
        length: Math.max(0, map.toSource(start + length) - map.toSource(start)),
      }
    );
  }
}
