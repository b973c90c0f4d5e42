// What the editor shows as the user types: diagnostics, completions, signatures, hints and colours.
import { HELPER } from "../../../compiler";
import { checkedOf, mapDiagnostics, missingAdaptersIn } from "../../../types";
import { argumentsAround } from "../calls";
import type { Features } from "./EditedProject";
import { warningIn } from "./warning";

export const assistance: Features = {
  getSemanticDiagnostics: ({ ts, views, programs, service }, fileName) => {
    const errors = mapDiagnostics(ts, views, programs, service.getSemanticDiagnostics(fileName));
    const warnings = missingAdaptersIn(views, fileName, () => checkedOf(ts, programs.view));
    return [
      ...errors,
      ...warnings.map((each) => warningIn(ts, programs.original.getSourceFile(fileName)!, each)),
    ];
  },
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

  getCompletionEntryDetails({ service, stock, mapper }, fileName, position, ...rest) {
    // Only an entry that needs an import has `data`, which comes last.
    const data = rest[4];
    const details = data
      ? undefined
      : service.getCompletionEntryDetails(fileName, mapper.positionToView(fileName, position), ...rest);
    return (
      mapper.answerToSource(details, fileName) ?? stock.getCompletionEntryDetails(fileName, position, ...rest)
    );
  },

  getSignatureHelpItems({ ts, views, service, mapper }, fileName, position, options) {
    const start = mapper
      .rewritten(fileName)
      ?.siteAround(position, argumentsAround(ts.SyntaxKind, views.treeOf(fileName)!, position));
    const help =
      start === undefined
        ? service.getSignatureHelpItems(fileName, mapper.positionToView(fileName, position), options)
        : service.getSignatureHelpItems(fileName, start, { triggerReason: { kind: "retrigger" } });
    return mapper.answerToSource(help, fileName);
  },

  provideInlayHints({ ts, service, mapper }, fileName, span, preferences) {
    const rewritten = mapper.rewritten(fileName);
    const hints = service.provideInlayHints(fileName, mapper.spanToView(fileName, span), preferences);
    return hints.flatMap((hint) => {
      const isParameter = hint.kind === ts.InlayHintKind.Parameter;
      const position = rewritten ? rewritten.hintToSource(hint.position, isParameter) : hint.position;
      return position === undefined ? [] : { ...mapper.answerToSource(hint, fileName)!, position };
    });
  },

  getEncodedSemanticClassifications({ service, mapper }, fileName, span, format) {
    const found = service.getEncodedSemanticClassifications(
      fileName,
      mapper.spanToView(fileName, span),
      format,
    );
    const rewritten = mapper.rewritten(fileName);
    if (!rewritten) return found;
    const spans: number[][] = [];
    for (let index = 0; index < found.spans.length; index += 3) {
      const [start, length, kind] = found.spans.slice(index, index + 3);
      const position = rewritten.tokenToSource(start);
      if (position !== undefined) spans.push([position, length, kind]);
    }
    // The view may have a right operand before its left one.
    return { ...found, spans: spans.sort(([a], [b]) => a - b).flat() };
  },
};
