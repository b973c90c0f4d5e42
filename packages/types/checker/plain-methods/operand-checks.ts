// Works out an operator method's checks of its operand from the operand's type.
import type TS from "typescript";
import { nameOf, unwrap } from "../../../syntax";
import type { Member } from "../../view/questions";
import type { Queries } from "../Queries";
import { instanceTypeOf, isInstance, type Truth } from "./classes";

type Node = TS.Node;
type K = typeof TS.SyntaxKind;

/** An operand, under the name of the parameter that holds it. */
export interface NamedOperand {
  readonly name: string;
  readonly value: Member<TS.Type>;
}

export function withoutCasts(K: K, given: Node): Node {
  const node = unwrap(K, given);
  const isCast = node.kind === K.AsExpression || node.kind === K.TypeAssertionExpression;
  return isCast ? withoutCasts(K, (node as TS.AsExpression).expression) : node;
}

export function isName(K: K, given: Node, name: string | undefined): boolean {
  const node = withoutCasts(K, given);
  return node.kind === K.ThisKeyword
    ? name === "this"
    : node.kind === K.Identifier && nameOf(K, node) === name;
}

/** The names of a function's parameters. Nothing, if a call does more than bind them and run the body. */
export function plainParametersOf(K: K, owner: TS.FunctionLikeDeclaration): string[] | undefined {
  const { modifiers = [] } = owner as { modifiers?: readonly Node[] };
  if (owner.asteriskToken || modifiers.some(({ kind }) => kind === K.AsyncKeyword || kind === K.Decorator))
    return undefined;
  const isPlain = (each: TS.ParameterDeclaration): boolean =>
    each.name.kind === K.Identifier && !each.initializer && !each.dotDotDotToken;
  if (!owner.parameters.every(isPlain)) return undefined;
  return owner.parameters.map((each) => nameOf(K, each)!).filter((name) => name !== "this");
}

/** Whether a check passes. It is known only for one that has no effects, and whose operand is not null. */
export function passes(queries: Queries, check: Node, operand: NamedOperand, mayCall = true): Truth {
  const K = queries.ts.SyntaxKind;
  const node = withoutCasts(K, check);
  const part = (each: Node): Truth => passes(queries, each, operand, mayCall);
  const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

  if (node.kind === K.CallExpression)
    return mayCall ? passesCall(queries, node as TS.CallExpression, operand) : undefined;
  if (node.kind === K.PrefixUnaryExpression) {
    const { operator, operand: inner } = node as TS.PrefixUnaryExpression;
    return operator === K.ExclamationToken ? not(part(inner)) : undefined;
  }
  if (node.kind !== K.BinaryExpression) return undefined;
  const { left, operatorToken, right } = node as TS.BinaryExpression;
  switch (operatorToken.kind) {
    case K.AmpersandAmpersandToken:
      return part(left) && part(right);
    case K.BarBarToken:
      return part(left) === false ? part(right) : part(left);
    case K.InstanceOfKeyword:
      if (!isName(K, left, operand.name) || nameOf(K, right) === undefined) return undefined;
      return isInstance(queries, operand.value, instanceTypeOf(queries, queries.typeAt(right)));
    case K.EqualsEqualsToken:
    case K.EqualsEqualsEqualsToken:
      return areEqual(queries, left, right, operand) ?? areEqual(queries, right, left, operand);
    case K.ExclamationEqualsToken:
    case K.ExclamationEqualsEqualsToken:
      return not(areEqual(queries, left, right, operand) ?? areEqual(queries, right, left, operand));
    default:
      return undefined;
  }
}

/** `other === null`, or `typeof other === "number"` */
function areEqual(queries: Queries, left: Node, right: Node, { name, value }: NamedOperand): Truth {
  const K = queries.ts.SyntaxKind;
  if (isName(K, left, name))
    return right.kind === K.NullKeyword || isName(K, right, "undefined") ? false : undefined;
  if (left.kind !== K.TypeOfExpression || right.kind !== K.StringLiteral) return undefined;
  if (!isName(K, (left as TS.TypeOfExpression).expression, name)) return undefined;
  const { text } = right as TS.StringLiteral;
  if (value.category !== "object") return text === value.category;
  return text === "object" || text === "function" ? undefined : false;
}

/** `isVec(other)` or `Vec.isVec(other)`, where that function only returns a check. */
function passesCall(queries: Queries, call: TS.CallExpression, { name, value }: NamedOperand): Truth {
  const K = queries.ts.SyntaxKind;
  if (call.arguments.length !== 1 || !isName(K, call.arguments[0], name)) return undefined;
  const declarations = queries.declarationsOf(queries.symbolAt(call.expression));
  const [callee] = declarations as TS.MethodDeclaration[];
  if (declarations.length !== 1) return undefined;
  const isStatic = callee.modifiers?.some(({ kind }) => kind === K.StaticKeyword);
  if (declarations[0].kind !== K.FunctionDeclaration && !isStatic) return undefined;
  const only = callee.body?.statements[0] as TS.ReturnStatement | undefined;
  if (only?.kind !== K.ReturnStatement || !only.expression) return undefined;
  const [parameter] = plainParametersOf(K, callee) ?? [];
  return parameter ? passes(queries, only.expression, { name: parameter, value }, false) : undefined;
}
