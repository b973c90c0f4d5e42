import type TS from "typescript";
import { append } from "../../../compiler";
import { isMember, nameOf, unwrap, walk } from "../../../syntax";

type Node = TS.Node;
type K = typeof TS.SyntaxKind;

export interface Assignment {
  readonly target: Node;
  /** Nothing, if no one expression gives the value. */
  readonly value: Node | undefined;
}

const indexes = new WeakMap<TS.SourceFile, Map<string, Assignment[]>>();

/** The assignments of a file, by the name of the variable, or by `.name` for a property. */
export function assignmentsIn(K: K, file: TS.SourceFile): ReadonlyMap<string, readonly Assignment[]> {
  if (indexes.has(file)) return indexes.get(file)!;
  const byName = new Map<string, Assignment[]>();
  const record = (given: Node, value?: Node): void => {
    const target = unwrap(K, given);
    const name = nameOf(K, target);
    const parts = partsOfPattern(K, target);
    const list = target.kind === K.ArrayLiteralExpression ? value : undefined;
    if (parts) parts.forEach((part, index) => record(part, literalElement(K, list, index)));
    else if (name !== undefined) append(byName, isMember(K, target) ? `.${name}` : name, { target, value });
  };

  walk(file, (node) => {
    if (node.kind === K.BinaryExpression) {
      const { left, operatorToken, right } = node as TS.BinaryExpression;
      if (operatorToken.kind >= K.FirstAssignment && operatorToken.kind <= K.LastAssignment)
        record(left, operatorToken.kind === K.EqualsToken ? right : node);
    } else if (node.kind === K.PrefixUnaryExpression || node.kind === K.PostfixUnaryExpression) {
      const { operator, operand } = node as TS.PrefixUnaryExpression;
      if (operator === K.PlusPlusToken || operator === K.MinusMinusToken) record(operand, node);
    } else if (node.kind === K.ForOfStatement || node.kind === K.ForInStatement) {
      record((node as TS.ForOfStatement).initializer);
    }
  });
  indexes.set(file, byName);
  return byName;
}

/** The `b` of `[a, b]`, for the index 1. */
export function literalElement(K: K, list: Node | undefined, index: number): Node | undefined {
  if (list?.kind !== K.ArrayLiteralExpression) return undefined;
  const { elements } = list as TS.ArrayLiteralExpression;
  return elements.some(({ kind }) => kind === K.SpreadElement) ? undefined : elements[index];
}

/** The targets inside a target. Nothing, for a name or a member. */
function partsOfPattern(K: K, target: Node): readonly Node[] | undefined {
  switch (target.kind) {
    case K.ArrayLiteralExpression:
      return (target as TS.ArrayLiteralExpression).elements;
    case K.ObjectLiteralExpression:
      return (target as TS.ObjectLiteralExpression).properties;
    case K.PropertyAssignment:
      return [(target as TS.PropertyAssignment).initializer];
    case K.BinaryExpression:
      return [(target as TS.BinaryExpression).left];
    case K.SpreadElement:
    case K.SpreadAssignment:
    case K.AsExpression:
    case K.TypeAssertionExpression:
      return [(target as TS.SpreadElement).expression];
    default:
      return undefined;
  }
}
