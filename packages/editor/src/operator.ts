// Hover and go-to-definition on an operator: the method that it calls.
import type TS from "typescript";
import { callsMethod, type Site } from "../../type-view/src";
import { checkedOf, HELPER_FILE, type View, walk } from "../../typescript/src";
import type { Context } from "./EditedProject";

interface Target {
  readonly textSpan: TS.TextSpan;
  /** A union may reach several. */
  readonly methods: { signature: TS.Signature; declaration: TS.SignatureDeclaration }[];
}

function targetAt(context: Context, fileName: string, position: number): Target | undefined {
  const view = context.views.get(fileName);
  const site = view?.sites.find(({ token }) => token.start <= position && position < token.end);
  if (!view || !site || !callsMethod(view.planOf(site))) return undefined;

  const methods: Target["methods"] = [];
  for (const signature of signaturesAt(context, view, site)) {
    const declaration = signature.declaration as TS.SignatureDeclaration | undefined;
    if (!declaration || declaration.getSourceFile().fileName === HELPER_FILE) continue;
    const isKnown = methods.some((method) => method.declaration === declaration);
    if (!isKnown && !/\bcoerce\b/.test(nameOf(context.ts, declaration)?.getText() ?? ""))
      methods.push({ signature, declaration });
  }
  const textSpan = { start: site.token.start, length: site.token.end - site.token.start };
  return methods.length ? { textSpan, methods } : undefined;
}

/** The signatures that a site's generated calls resolve to, or where it has none, those that it can reach. */
function signaturesAt({ ts, views, programs }: Context, view: View, site: Site<TS.Node>): TS.Signature[] {
  const root = programs.view.getSourceFile(view.fileName)!;
  const plan = view.planOf(site);
  if (plan.is === "members") {
    const { checker } = checkedOf(ts, programs.view);
    const nodes = view.locate(site.operands, root);
    const types = checker.typesAt(site.operands.map((operand) => nodes.get(operand)!));
    return plan.routes.flatMap(({ owner, key }) =>
      checker.members(types[owner]).flatMap(({ methods }) => methods.get(key)?.getCallSignatures() ?? []),
    );
  }

  const { map } = view.rendering;
  const span = map.spans.get(site)!;
  const calls: TS.CallExpression[] = [];
  walk(root, (node) => {
    if (ts.isCallExpression(node) && map.pieceAt(node.end - 1).site === site) calls.push(node);
    return node.end > span.start && node.pos < span.end;
  });
  return calls
    .sort((a, b) => a.pos - b.pos)
    .flatMap((call) => programs.view.getTypeChecker().getResolvedSignature(call) ?? []);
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
