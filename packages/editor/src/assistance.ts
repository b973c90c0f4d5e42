// What the editor shows as the user types: diagnostics, completions, signatures, hints and colours.
import type TS from "typescript";
import { skipTrivia } from "../../compiler/src";
import { HELPER } from "../../type-view/src";
import { mapDiagnostics } from "../../typescript/src";
import type { Context, Features } from "./EditedProject";

export const assistance: Features = {
  getSemanticDiagnostics: ({ ts, views, programs, service }, fileName) =>
    mapDiagnostics(ts, views, programs, service.getSemanticDiagnostics(fileName)),
  getSuggestionDiagnostics: ({ ts, views, programs, service }, fileName) =>
    mapDiagnostics(ts, views, programs, service.getSuggestionDiagnostics(fileName)),

  getCompletionsAtPosition({ service, stock, mapper }, fileName, position, options, ...rest) {
    // What could be imported does not depend on operators, and the stock service has it cached.
    const local = {
      ...options,
      includeCompletionsForModuleExports: false,
      includeCompletionsForImportStatements: false,
    };
    const found = service.getCompletionsAtPosition(
      fileName,
      mapper.positionToView(fileName, position),
      local,
      ...rest,
    );
    const completions = mapper.answerToSource(found, fileName);
    if (completions?.isMemberCompletion) return completions;
    const others = stock.getCompletionsAtPosition(fileName, position, options, ...rest);
    if (!completions?.entries.length) return others;
    const imports = others?.entries.filter(({ data }) => data) ?? [];
    return {
      ...completions,
      isIncomplete: others?.isIncomplete,
      entries: [...completions.entries.filter(({ name }) => name !== HELPER), ...imports],
    };
  },

  getCompletionEntryDetails(
    { service, stock, mapper },
    fileName,
    position,
    name,
    format,
    source,
    preferences,
    data,
  ) {
    const rest = [name, format, source, preferences, data] as const;
    const details = data
      ? undefined
      : service.getCompletionEntryDetails(fileName, mapper.positionToView(fileName, position), ...rest);
    return (
      mapper.answerToSource(details, fileName) ?? stock.getCompletionEntryDetails(fileName, position, ...rest)
    );
  },

  getSignatureHelpItems({ service, mapper }, fileName, position, options) {
    const map = mapper.mapOf(fileName);
    let help = service.getSignatureHelpItems(fileName, mapper.positionToView(fileName, position), options);
    // An operand is inside a generated call. The user means the call around the whole expression.
    for (let before = Infinity; help && map;) {
      const { site } = map.pieceAt(help.applicableSpan.start - 1);
      if (!site) break;
      const { start } = map.spans.get(site)!;
      if (start >= before) return undefined;
      help = service.getSignatureHelpItems(fileName, (before = start), {
        triggerReason: { kind: "retrigger" },
      });
    }
    return mapper.answerToSource(help, fileName);
  },

  provideInlayHints(context, fileName, span, preferences) {
    const { service, mapper } = context;
    const hints = service.provideInlayHints(fileName, mapper.spanToView(fileName, span), preferences);
    return hints.flatMap((hint) => {
      const position = hintPosition(context, fileName, hint);
      return position === undefined ? [] : { ...mapper.answerToSource(hint, fileName)!, position };
    });
  },

  getEncodedSemanticClassifications({ service, mapper }, fileName, span, format) {
    const found = service.getEncodedSemanticClassifications(
      fileName,
      mapper.spanToView(fileName, span),
      format,
    );
    const map = mapper.mapOf(fileName);
    if (!map) return found;
    const spans: number[][] = [];
    for (let index = 0; index < found.spans.length; index += 3) {
      const [start, length, kind] = found.spans.slice(index, index + 3);
      const { site, isCopy } = map.pieceAt(start);
      if (!site && !isCopy) spans.push([map.toSource(start), length, kind]);
    }
    // The view may have a right operand before its left one.
    return { ...found, spans: spans.sort(([a], [b]) => a - b).flat() };
  },
};

/** Where a hint belongs in the user's file. Nowhere, if it is about generated text. */
function hintPosition(
  { ts, views, mapper }: Context,
  fileName: string,
  { position, kind }: TS.InlayHint,
): number | undefined {
  const map = mapper.mapOf(fileName);
  if (!map) return position;
  // A parameter's name goes before what it is about, and the other hints after.
  const isBefore = kind === ts.InlayHintKind.Parameter;
  const piece = map.pieceAt(isBefore ? position : position - 1);
  const span = piece.site && map.spans.get(piece.site);
  if (piece.isCopy || (span && position !== (isBefore ? span.start : span.end))) return undefined;
  if (!isBefore) return piece.site?.end ?? map.toSource(position - 1) + 1;

  const text = views.get(fileName)!.text;
  let previous = map.pieceAt(position - 1);
  if (!previous.site && skipTrivia(text, previous.view) >= position)
    previous = map.pieceAt(previous.view - 1);
  return previous.site ? undefined : map.toSource(position);
}
