// Small questions about TypeScript's trees, of any version.
import type TS from "typescript";
import { HELPER } from "../../compiler";
import type { Kinds } from "./reader";

type Node = TS.Node;
type K = typeof TS.SyntaxKind;

/** A node without the parentheses, `!` and `satisfies` around it, which leave its value and its type's origin. */
export function unwrap(K: K, node: Node): Node {
  const wrappers = [K.ParenthesizedExpression, K.NonNullExpression, K.SatisfiesExpression];
  while (wrappers.includes(node.kind)) node = (node as TS.ParenthesizedExpression).expression;
  return node;
}

export function isMember(K: K, node: Node): node is TS.PropertyAccessExpression | TS.ElementAccessExpression {
  return node.kind === K.PropertyAccessExpression || node.kind === K.ElementAccessExpression;
}

export function isFunction(K: K, { kind }: Node): boolean {
  return (
    kind === K.ArrowFunction ||
    kind === K.FunctionExpression ||
    kind === K.FunctionDeclaration ||
    kind === K.MethodDeclaration ||
    kind === K.Constructor ||
    kind === K.GetAccessor ||
    kind === K.SetAccessor
  );
}

/** The text of a name, of a declaration's name, or of the key in `a.b` and `a["b"]`. Nothing, if it is computed. */
export function nameOf(K: K, node: Node): string | undefined {
  const { name, argumentExpression } = node as Partial<Record<"name" | "argumentExpression", Node>>;
  if (argumentExpression?.kind === K.Identifier) return undefined;
  const named = argumentExpression ?? name ?? node;
  const kinds = [K.Identifier, K.PrivateIdentifier, K.StringLiteral, K.NumericLiteral];
  return kinds.includes(named.kind) ? (named as TS.Identifier).text : undefined;
}

/** Visits the nodes below `root`, without recursion. Those below a node for which `visit` gives false are skipped. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    node.forEachChild((child) => void (visit(child) !== false && pending.push(child)));
  }
}

/** The expressions that a function returns or yields. */
export function resultsOf(K: K, owner: Node): Node[] {
  const { body } = owner as TS.FunctionLikeDeclaration;
  if (!body || body.kind !== K.Block) return body ? [body] : [];
  const results: Node[] = [];
  walk(body, (node) => {
    const { expression } = node as TS.ReturnStatement;
    if ((node.kind === K.ReturnStatement || node.kind === K.YieldExpression) && expression)
      results.push(expression);
    return !isFunction(K, node);
  });
  return results;
}

export function isConstant({ SyntaxKind: K, NodeFlags }: Kinds, declaration: Node): boolean {
  let list = declaration;
  while (list.kind === K.BindingElement) list = list.parent.parent;
  return list.kind === K.VariableDeclaration && !!(list.parent.flags & NodeFlags.Const);
}

/** Whether a callee is the view's own: `__symops.pair`, or `a[__symops.$add]`. */
export function isGenerated(K: K, callee: Node): boolean {
  const member = (callee as Partial<TS.ElementAccessExpression>).argumentExpression ?? callee;
  return isMember(K, member) && nameOf(K, member.expression) === HELPER;
}

/** The parts of a call, a `new` or a tagged template. */
export function partsOfCall(K: K, call: Node): { callee: Node; operands: readonly Node[] } {
  if (call.kind !== K.TaggedTemplateExpression) {
    const { expression, arguments: operands = [] } = call as TS.NewExpression;
    return { callee: expression, operands };
  }
  const { tag, template } = call as TS.TaggedTemplateExpression;
  const spans = (template as Partial<TS.TemplateExpression>).templateSpans ?? [];
  return { callee: tag, operands: spans.map(({ expression }) => expression) };
}

/** A number, a bigint, a string or a boolean, with or without a sign. */
export function isLiteral(K: K, given: Node): boolean {
  const node = given.kind === K.PrefixUnaryExpression ? (given as TS.PrefixUnaryExpression).operand : given;
  const kinds = [
    K.NumericLiteral,
    K.BigIntLiteral,
    K.StringLiteral,
    K.NoSubstitutionTemplateLiteral,
    K.TrueKeyword,
    K.FalseKeyword,
  ];
  return kinds.includes(node.kind) || (node.kind === K.Identifier && nameOf(K, node) === "Infinity");
}

/** Whether a cast is `as const`, which names no type. */
export function isConstCast(K: K, type: Node): boolean {
  return type.kind === K.TypeReference && nameOf(K, (type as TS.TypeReferenceNode).typeName) === "const";
}

/** TypeScript 7 has another name for it. */
export function defaultOf(parameter: TS.TypeParameterDeclaration): Node | undefined {
  return parameter.default ?? (parameter as { defaultType?: Node }).defaultType;
}

export const isJavaScript = (fileName: string): boolean => /\.[mc]?jsx?$/.test(fileName);

/** The names of the modules that a file imports. Every version keeps them so, though only 7 declares it. */
export function importsOf(file: TS.SourceFile): readonly TS.StringLiteral[] {
  return (file as unknown as { imports: TS.StringLiteral[] }).imports;
}

/** Whether a file is no module. Only the types of 7 have this member. */
export function isScript(file: TS.SourceFile): boolean {
  return !(file as { externalModuleIndicator?: unknown }).externalModuleIndicator;
}

/** Whether every file can see what this one declares. */
export function isGlobalFile(file: TS.SourceFile): boolean {
  return isScript(file) || !!(file as { moduleAugmentations?: unknown[] }).moduleAugmentations?.length;
}
