// The features that take a position and answer with places.
import type { Features, ServiceRequest } from "./EditedProject";
import { operatorDefinition, operatorInfo } from "./operator";

/** Asks the view the same question, and maps the answer back. */
function atPosition<Name extends keyof Features>(name: Name): NonNullable<Features[Name]> {
  return (({ service, mapper }: ServiceRequest, fileName: string, position: number, ...rest: unknown[]) => {
    const ask = service[name] as (...rest: unknown[]) => unknown;
    return mapper.answerToSource(ask(fileName, mapper.positionToView(fileName, position), ...rest), fileName);
  }) as NonNullable<Features[Name]>;
}

/** Asks the view for the calls from or to a position. Their `fromSpans` lie in the caller's file. */
function callsAt<Name extends `provideCallHierarchy${"Incoming" | "Outgoing"}Calls`>(
  name: Name,
): Features[Name] {
  return (({ service, mapper }: ServiceRequest, fileName: string, position: number) =>
    service[name](fileName, mapper.positionToView(fileName, position)).flatMap((call) => {
      const caller = "from" in call ? call.from.file : fileName;
      const fromSpans = call.fromSpans.flatMap((span) => mapper.spanToSource(caller, span) ?? []);
      const mapped = mapper.answerToSource(call, caller);
      return mapped && fromSpans.length ? { ...mapped, fromSpans } : [];
    })) as Features[Name];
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
  provideCallHierarchyOutgoingCalls: callsAt("provideCallHierarchyOutgoingCalls"),
};

/** These search every file, so every view must be settled. */
export const searches: Features = {
  getImplementationAtPosition: atPosition("getImplementationAtPosition"),
  getReferencesAtPosition: atPosition("getReferencesAtPosition"),
  findRenameLocations: atPosition("findRenameLocations"),
  findReferences: (context, fileName, position) =>
    atPosition("findReferences")(context, fileName, position)?.filter(({ definition }) => definition),
  provideCallHierarchyIncomingCalls: callsAt("provideCallHierarchyIncomingCalls"),
};
