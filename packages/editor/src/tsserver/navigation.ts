// The features that take a position and answer with places.
import type TS from "typescript";
import type { Context, Features } from "./EditedProject";
import { operatorDefinition, operatorInfo } from "./operator";

/** Asks the view the same question, and maps the answer back. */
function atPosition<Name extends keyof Features>(name: Name): NonNullable<Features[Name]> {
  return (({ service, mapper }: Context, fileName: string, position: number, ...rest: unknown[]) => {
    const ask = service[name] as (...rest: unknown[]) => unknown;
    return mapper.answerToSource(ask(fileName, mapper.positionToView(fileName, position), ...rest), fileName);
  }) as NonNullable<Features[Name]>;
}

/** `fromSpans` lie in the caller's file. */
function callsToSource<C extends { fromSpans: TS.TextSpan[] }>(
  { mapper }: Context,
  calls: C[],
  callerOf: (call: C) => string,
): C[] {
  return calls.flatMap((call) => {
    const fromSpans = call.fromSpans.flatMap((span) => mapper.spanToSource(callerOf(call), span) ?? []);
    const mapped = mapper.answerToSource(call, callerOf(call));
    return mapped && fromSpans.length ? { ...mapped, fromSpans } : [];
  });
}

export const navigation: Features = {
  getQuickInfoAtPosition: (context, fileName, position, ...rest) =>
    operatorInfo(context, fileName, position) ??
    atPosition("getQuickInfoAtPosition")(context, fileName, position, ...rest),
  getDefinitionAndBoundSpan: (context, fileName, position) =>
    operatorDefinition(context, fileName, position) ??
    atPosition("getDefinitionAndBoundSpan")(context, fileName, position),
  getDefinitionAtPosition: (context, fileName, position, ...rest) =>
    operatorDefinition(context, fileName, position)?.definitions ??
    atPosition("getDefinitionAtPosition")(context, fileName, position, ...rest),
  getTypeDefinitionAtPosition: atPosition("getTypeDefinitionAtPosition"),
  getDocumentHighlights: atPosition("getDocumentHighlights"),
  prepareCallHierarchy: atPosition("prepareCallHierarchy"),
  getRenameInfo: (context, fileName, position, ...rest) =>
    atPosition("getRenameInfo")(context, fileName, position, ...rest) ??
    context.stock.getRenameInfo(fileName, position, ...rest),
  provideCallHierarchyOutgoingCalls(context, fileName, position) {
    const calls = context.service.provideCallHierarchyOutgoingCalls(
      fileName,
      context.mapper.positionToView(fileName, position),
    );
    return callsToSource(context, calls, () => fileName);
  },
};

/** These search every file, so every view must be settled. */
export const searches: Features = {
  getImplementationAtPosition: atPosition("getImplementationAtPosition"),
  getReferencesAtPosition: atPosition("getReferencesAtPosition"),
  findRenameLocations: atPosition("findRenameLocations"),
  findReferences: (context, fileName, position) =>
    atPosition("findReferences")(context, fileName, position)?.filter(({ definition }) => definition),
  provideCallHierarchyIncomingCalls(context, fileName, position) {
    const calls = context.service.provideCallHierarchyIncomingCalls(
      fileName,
      context.mapper.positionToView(fileName, position),
    );
    return callsToSource(context, calls, (call) => call.from.file);
  },
};
