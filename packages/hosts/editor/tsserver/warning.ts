import type TS from "typescript";
import type { PlacedWarning } from "../../../compiler";

export function warningIn(
  ts: typeof TS,
  file: TS.SourceFile,
  { start, end, message }: PlacedWarning,
): TS.Diagnostic {
  const category = ts.DiagnosticCategory.Warning;
  return { file, start, length: end - start, messageText: message, category, code: 0, source: "symops" };
}
