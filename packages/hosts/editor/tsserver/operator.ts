// Hover and go-to-definition on an operator: the method that it calls.
import type TS from "typescript";
import { checkedOf } from "../../../types";
import { describeOperator, operatorAt } from "../operator-methods";
import type { ServiceRequest } from "./EditedProject";
import { textSpanOf } from "./Mapper";

export function operatorInfo(
  { ts, views, programs, mapper }: ServiceRequest,
  fileName: string,
  position: number,
): TS.QuickInfo | undefined {
  const checked = checkedOf(ts, programs.view);
  const target = operatorAt(views.get(fileName), position, checked);
  if (!target) return undefined;
  const { checker } = checked.queries;
  const [{ signature, name }] = target.methods;
  // A property that holds a function has the comment, and so may the first of several overloads.
  const documented =
    [signature, name && checker.getSymbolAtLocation(name)].find(
      (each) => each?.getDocumentationComment(checker).length,
    ) ?? signature;
  const text = {
    documentation: documented.getDocumentationComment(checker),
    tags: documented.getJsDocTags(),
  };
  return {
    kind: ts.ScriptElementKind.memberFunctionElement,
    kindModifiers: "",
    textSpan: textSpanOf(target.token),
    displayParts: [{ text: describeOperator(target, checked), kind: "text" }],
    ...mapper.answerToSource(text, fileName),
  };
}

export function operatorDefinition(
  { ts, views, programs, mapper }: ServiceRequest,
  fileName: string,
  position: number,
): TS.DefinitionInfoAndBoundSpan | undefined {
  const target = operatorAt(views.get(fileName), position, checkedOf(ts, programs.view));
  if (!target) return undefined;
  const spanOf = (node: TS.Node): TS.TextSpan => ({ start: node.getStart(), length: node.getWidth() });
  const definitions = target.methods.map(({ declaration, name, owner }): TS.DefinitionInfo => ({
    fileName: declaration.getSourceFile().fileName,
    textSpan: spanOf(name ?? declaration),
    contextSpan: spanOf(declaration),
    kind: ts.ScriptElementKind.memberFunctionElement,
    name: name?.getText() ?? "",
    containerKind: ts.ScriptElementKind.classElement,
    containerName: owner,
  }));
  return { textSpan: textSpanOf(target.token), definitions: mapper.answerToSource(definitions, fileName) };
}
