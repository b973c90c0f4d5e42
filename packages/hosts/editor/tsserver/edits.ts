// Quick fixes and refactorings. Those that write types need the view, and none of its text may reach the user.
import type TS from "typescript";
import { HELPER } from "../../../compiler";
import { HELPER_FILE } from "../../../types";
import type { Features, ServiceRequest } from "./EditedProject";

/** The other refactorings need no types, and the stock service knows the operators' precedence. */
const TYPED_REFACTORINGS = new Set([
  "Extract Symbol",
  "Infer function return type",
  "Convert parameters to destructured object",
]);

function restoreOperators({ mapper }: ServiceRequest, fileNames: readonly string[], code: string): string {
  return fileNames.reduce(
    (text, fileName) => mapper.rewritten(fileName)?.restoreOperators(text) ?? text,
    code,
  );
}

/** The same changes to the user's files, or nothing if one of them cannot be told from generated text. */
function changesToSource(
  context: ServiceRequest,
  changes: readonly TS.FileTextChanges[],
): TS.FileTextChanges[] | undefined {
  const fileNames = changes.map(({ fileName }) => fileName);
  const mapped: TS.FileTextChanges[] = [];
  for (const change of changes) {
    const textChanges: TS.TextChange[] = [];
    for (const each of change.textChanges) {
      const span = context.mapper.spanToSource(change.fileName, each.span);
      const newText = restoreOperators(context, fileNames, each.newText);
      if (!span || newText.includes(HELPER)) return undefined;
      // An assignment's target is in the view twice.
      const isRepeat =
        context.mapper.rewritten(change.fileName)?.map.pieceAt(each.span.start).isCopy &&
        textChanges.some((other) => other.span.start === span.start && other.newText === newText);
      if (!isRepeat) textChanges.push({ span, newText });
    }
    mapped.push({ ...change, textChanges });
  }
  return mapped;
}

/** A position in the edited view, which lies in new text, as one in the edited file. */
function editedPosition(
  context: ServiceRequest,
  inView: TS.FileTextChanges,
  inSource: TS.FileTextChanges,
  position: number,
): number | undefined {
  const startOf = ({ textChanges }: TS.FileTextChanges, index: number): number =>
    textChanges
      .slice(0, index)
      .reduce(
        (start, { span, newText }) => start + newText.length - span.length,
        textChanges[index].span.start,
      );
  for (const [index, { newText }] of inView.textChanges.entries()) {
    const offset = position - startOf(inView, index);
    if (offset < 0 || offset >= newText.length || !inSource.textChanges[index]) continue;
    return (
      startOf(inSource, index) + restoreOperators(context, [inView.fileName], newText.slice(0, offset)).length
    );
  }
  return undefined;
}

export const fixes: Features = {
  getCodeFixesAtPosition(context, fileName, start, end, ...rest) {
    const span = context.mapper.spanToView(fileName, { start, length: end - start });
    return context.service
      .getCodeFixesAtPosition(fileName, span.start, span.start + span.length, ...rest)
      .flatMap((fix) => {
        const changes = changesToSource(context, fix.changes);
        return changes && !fix.description.includes(HELPER) ? { ...fix, changes } : [];
      });
  },
};

/** These may change any file. */
export const rewrites: Features = {
  getCombinedCodeFix(context, ...rest) {
    const fix = context.service.getCombinedCodeFix(...rest);
    // "Fix all" also sees the errors that stand for undefined pairings, and would declare the helper's missing member.
    const changes = changesToSource(
      context,
      fix.changes.filter(({ fileName }) => fileName !== HELPER_FILE),
    );
    return { ...fix, changes: changes ?? [] };
  },

  getEditsForRefactor(context, fileName, format, range, name, ...rest) {
    const { service, stock, mapper } = context;
    if (!TYPED_REFACTORINGS.has(name))
      return stock.getEditsForRefactor(fileName, format, range, name, ...rest);
    const span =
      typeof range === "number"
        ? undefined
        : mapper.spanToView(fileName, { start: range.pos, length: range.end - range.pos });
    const inView = span
      ? { pos: span.start, end: span.start + span.length }
      : mapper.positionToView(fileName, range as number);
    const result = service.getEditsForRefactor(fileName, format, inView, name, ...rest);
    const edits = result && changesToSource(context, result.edits);
    if (!edits) return stock.getEditsForRefactor(fileName, format, range, name, ...rest);
    const index = edits.findIndex((edit) => edit.fileName === result.renameFilename);
    const renameLocation =
      index < 0
        ? undefined
        : editedPosition(context, result.edits[index], edits[index], result.renameLocation!);
    return {
      ...result,
      edits,
      renameLocation,
      renameFilename: renameLocation === undefined ? undefined : result.renameFilename,
    };
  },
};
