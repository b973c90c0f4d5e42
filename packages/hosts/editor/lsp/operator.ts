// Hover and go-to-definition on an operator: the method that it calls.
import type TS from "typescript";
import type { Hover, Location, LocationLink, Position, Range } from "vscode-languageserver-protocol";
import { describeOperator, operatorAt, type OperatorTarget } from "../operator-methods";
import { Rewritten } from "../Rewritten";
import { documentOf, rangeIn } from "./Documents";
import type { LspRequest } from "./LspRequest";

function targetAt(
  { project, translator, fileName }: LspRequest,
  position: Position,
): (OperatorTarget & { range: Range }) | undefined {
  const source = translator.servedViewOf(fileName)?.source;
  const target =
    source && project && operatorAt(project.views.get(fileName), source.offsetAt(position), project.check());
  return target && { ...target, range: rangeIn(source, target.token) };
}

export function operatorHover(context: LspRequest, position: Position): Hover | undefined {
  const target = targetAt(context, position);
  if (!target) return undefined;
  const checked = context.project!.check();
  const { checker } = checked.queries;
  const { name } = target.methods[0];
  // Unlike the older API's, a comment is one string here.
  const comment = String((name && checker.getSymbolAtLocation(name))?.getDocumentationComment(checker) ?? "");
  const code = describeOperator(target, checked);
  const [kind = "plaintext"] = context.capabilities.textDocument?.hover?.contentFormat ?? [];
  const value = `${kind === "markdown" ? `\`\`\`typescript\n${code}\n\`\`\`` : code}\n${comment}`;
  return { contents: { kind, value }, range: target.range };
}

export function operatorDefinition(
  context: LspRequest,
  position: Position,
): (Location | LocationLink)[] | undefined {
  const { project, documents, capabilities } = context;
  const target = targetAt(context, position);
  return target?.methods.map(({ declaration, name }) => {
    const { fileName, text } = declaration.getSourceFile();
    const rewritten = Rewritten.of(project!.views.get(fileName));
    const lines = documentOf(rewritten?.source ?? text);
    const rangeOf = (node: TS.Node): Range => {
      const span = { start: node.getStart(), end: node.end };
      return rangeIn(lines, rewritten?.frameToSource(span) ?? span);
    };
    const [uri, range] = [documents.uriOf(fileName), rangeOf(name ?? declaration)];
    return capabilities.textDocument?.definition?.linkSupport
      ? {
          originSelectionRange: target.range,
          targetUri: uri,
          targetRange: rangeOf(declaration),
          targetSelectionRange: range,
        }
      : { uri, range };
  });
}
