import type TS from "typescript";
import type { ProjectViews } from "../project/ProjectViews";
import { HELPER_FILE } from "../project/view-files";
import { translateDiagnostic, UNDEFINED_PAIRING } from "../view/diagnostics";
import { checkedOf } from "./sources";

/** Turns the diagnostics of the view's program into those of the user's files, in the user's terms. */
export function mapDiagnostics<D extends TS.Diagnostic>(
  ts: typeof TS,
  views: ProjectViews,
  programs: { readonly original: TS.Program; readonly view: TS.Program },
  diagnostics: readonly D[],
): D[] {
  const map = <R extends TS.DiagnosticRelatedInformation>(diagnostic: R, isMain: boolean): R[] => {
    const { start, length = 0, code, category } = diagnostic;
    if (!diagnostic.file) return [diagnostic];
    const { fileName } = diagnostic.file;
    if (fileName === HELPER_FILE && !isMain) return [];
    const file = programs.original.getSourceFile(fileName) ?? diagnostic.file;
    const view = views.get(fileName);
    if (!view || start === undefined) return [{ ...diagnostic, file }];

    const isError = isMain && category === ts.DiagnosticCategory.Error;
    const placed = translateDiagnostic(view, { start, end: start + length, code, isError }, () =>
      checkedOf(ts, programs.view),
    );
    if (!placed) return [];
    const location = { file, start: placed.start, length: placed.end - placed.start };
    const chain = (messageText: string): TS.DiagnosticMessageChain => ({
      messageText,
      category,
      code: UNDEFINED_PAIRING,
    });
    if (placed.hints?.length) {
      const { messageText: text } = diagnostic;
      const own = typeof text === "string" ? { messageText: text, category, code } : text;
      const next = [...placed.hints.map(chain), ...(own.next ?? [])];
      return [{ ...diagnostic, ...location, messageText: { ...own, next } }];
    }
    if (!placed.message) return [{ ...diagnostic, ...location }];
    const [headline, ...details] = placed.message;
    const messageText = details.length ? { ...chain(headline), next: details.map(chain) } : headline;
    return [{ ...location, category, code: UNDEFINED_PAIRING, messageText } as R];
  };

  // An assignment's target is in the view twice, and a site may fail in several of its branches.
  const seen = new Set<string>();
  return diagnostics.flatMap((diagnostic) =>
    map(diagnostic, true).flatMap((mapped) => {
      const identity = [
        mapped.file?.fileName,
        mapped.start,
        mapped.length,
        ts.flattenDiagnosticMessageText(mapped.messageText, ""),
      ].join();
      if (seen.has(identity)) return [];
      seen.add(identity);
      const related = mapped.relatedInformation?.flatMap((each) => map(each, false));
      return related ? { ...mapped, relatedInformation: related } : mapped;
    }),
  );
}
