import { lineAndColumn, lineStarts } from "../../compiler";
import type { CompilerDiagnostic } from "./api";

/** The members of a diagnostic that place it in a text. */
export function locate(
  text: string,
  pos: number,
  end: number,
): Pick<CompilerDiagnostic, "pos" | "end" | "startPosition" | "endPosition" | "sourceLines"> {
  const starts = lineStarts(text);
  const [startPosition, endPosition] = [pos, end].map((position) => {
    const [line, character] = lineAndColumn(starts, position);
    return { line, character };
  });
  const sourceLines = starts.slice(startPosition.line, endPosition.line + 1).map((start, index) => {
    const line = startPosition.line + index;
    return { line, text: text.slice(start, starts[line + 1]) };
  });
  return { pos, end, startPosition, endPosition, sourceLines };
}
