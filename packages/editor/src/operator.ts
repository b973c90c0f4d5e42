// Hover and go-to-definition on an operator: the method that it calls.
import type TS from "typescript";
import { callsMethod } from "../../type-view/src";
import { HELPER_FILE } from "../../typescript/src";
import type { Context } from "./EditedProject";

interface Target {
  readonly textSpan: TS.TextSpan;
  /** A union may reach several. */
  readonly methods: { signature: TS.Signature; declaration: TS.SignatureDeclaration }[];
}

function targetAt({ ts, views, programs }: Context, fileName: string, position: number): Target | undefined {
  const view = views.get(fileName);
  const site = view?.sites.find(({ token }) => token.start <= position && position < token.end);
  if (!view || !site || !callsMethod(view.planOf(site))) return undefined;
  const { map } = view.rendering;
  const span = map.spans.get(site)!;
  const checker = programs.view.getTypeChecker();

  const methods: Target["methods"] = [];
  const pending: TS.Node[] = [programs.view.getSourceFile(fileName)!];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const children: TS.Node[] = [];
    node.forEachChild(
      (child) => void (child.end > span.start && child.pos < span.end && children.unshift(child)),
    );
    pending.push(...children);
    if (!ts.isCallExpression(node) || map.pieceAt(node.end - 1).site !== site) continue;
    const signature = checker.getResolvedSignature(node);
    const declaration = signature?.declaration as TS.SignatureDeclaration | undefined;
    if (!signature || !declaration || declaration.getSourceFile().fileName === HELPER_FILE) continue;
    const isKnown = methods.some((method) => method.declaration === declaration);
    if (!isKnown && !/\bcoerce\b/.test(nameOf(ts, declaration)?.getText() ?? ""))
      methods.push({ signature, declaration });
  }
  const textSpan = { start: site.token.start, length: site.token.end - site.token.start };
  return methods.length ? { textSpan, methods } : undefined;
}

/** A method's name, or that of the property that holds it. */
function nameOf(ts: typeof TS, declaration: TS.SignatureDeclaration): TS.Node | undefined {
  return ts.getNameOfDeclaration(declaration) ?? (declaration.parent as TS.NamedDeclaration).name;
}

function ownerOf(ts: typeof TS, declaration: TS.Node): string {
  const owner = ts.findAncestor(
    declaration,
    (node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isObjectLiteralExpression(node),
  );
  return (owner as TS.NamedDeclaration | undefined)?.name?.getText() ?? "";
}

export function operatorInfo(context: Context, fileName: string, position: number): TS.QuickInfo | undefined {
  const target = targetAt(context, fileName, position);
  if (!target) return undefined;
  const { ts, programs, mapper } = context;
  const checker = programs.view.getTypeChecker();
  const lines = target.methods.map(
    ({ signature, declaration }) =>
      `(method) ${ownerOf(ts, declaration)}${nameOf(ts, declaration)?.getText() ?? ""}${checker.signatureToString(signature)}`,
  );
  const [{ signature, declaration }] = target.methods;
  // A property that holds a function has the comment, and so may the first of several overloads.
  const name = nameOf(ts, declaration);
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
    textSpan: target.textSpan,
    displayParts: [{ text: lines.join("\n"), kind: "text" }],
    ...mapper.answerToSource(text, fileName),
  };
}

export function operatorDefinition(
  context: Context,
  fileName: string,
  position: number,
): TS.DefinitionInfoAndBoundSpan | undefined {
  const target = targetAt(context, fileName, position);
  if (!target) return undefined;
  const { ts, mapper } = context;
  const spanOf = (node: TS.Node): TS.TextSpan => ({ start: node.getStart(), length: node.getWidth() });
  const definitions = target.methods.map(({ declaration }): TS.DefinitionInfo => {
    const name = nameOf(ts, declaration);
    return {
      fileName: declaration.getSourceFile().fileName,
      textSpan: spanOf(name ?? declaration),
      contextSpan: spanOf(declaration),
      kind: ts.ScriptElementKind.memberFunctionElement,
      name: name?.getText() ?? "",
      containerKind: ts.ScriptElementKind.classElement,
      containerName: ownerOf(ts, declaration),
    };
  });
  return { textSpan: target.textSpan, definitions: mapper.answerToSource(definitions, fileName) };
}
