// Follows one operand through a function that checks it, and then calls an ordinary method.
import type TS from "typescript";
import type { Member } from "../../view/questions";
import type { Queries } from "../Queries";
import type { Truth } from "./classes";
import type { Forward } from "./Forward";
import { isName, passes, plainParametersOf, withoutCasts } from "./operand-checks";

type Node = TS.Node;

/** How a function is called. Its owner is `this` in a method, and a parameter in what `adapt` is given. */
export interface Asked {
  readonly ownerAt: "this" | 0 | 1;
  readonly operand: Member<TS.Type> | undefined;
}

/** [Symbol.add](o) { return o instanceof Vec ? this.plus(o) : NotImplemented; }  →  plus, for a Vec */
export function forwardOf(
  queries: Queries,
  declaration: TS.FunctionLikeDeclaration,
  { ownerAt, operand }: Asked,
): Forward | undefined {
  const K = queries.ts.SyntaxKind;
  const parameters = plainParametersOf(K, declaration);
  const { body } = declaration;
  if (!parameters || !body) return undefined;
  const owner = ownerAt === "this" ? "this" : parameters[ownerAt];
  const name = parameters[ownerAt === 0 ? 1 : 0];
  const truthOf = (check: Node): Truth =>
    operand ? passes(queries, check, { name, value: operand }) : undefined;

  const methodCall = (given: Node): { on: Node; name: string; given: readonly Node[] } | undefined => {
    const call = withoutCasts(K, given) as TS.CallExpression;
    if (call.kind !== K.CallExpression || call.expression.kind !== K.PropertyAccessExpression)
      return undefined;
    const member = call.expression as TS.PropertyAccessExpression;
    return { on: member.expression, name: member.name.text, given: call.arguments };
  };

  const ofCall = (node: Node): Forward | undefined => {
    const call = methodCall(node);
    if (call?.given.length !== (operand ? 1 : 0)) return undefined;
    if (operand && !isName(K, call.given[0], name)) return undefined;
    if (isName(K, call.on, owner)) return { name: call.name };
    const copy = methodCall(call.on);
    return copy && !copy.given.length && isName(K, copy.on, owner)
      ? { name: call.name, copy: copy.name }
      : undefined;
  };

  const ofValue = (given: Node): Forward | undefined => {
    const node = withoutCasts(K, given);
    if (node.kind === K.ConditionalExpression) {
      const { condition, whenTrue, whenFalse } = node as TS.ConditionalExpression;
      const truth = truthOf(condition);
      return truth === undefined ? undefined : ofValue(truth ? whenTrue : whenFalse);
    }
    if (node.kind === K.BinaryExpression) {
      const { left, operatorToken, right } = node as TS.BinaryExpression;
      return operatorToken.kind === K.AmpersandAmpersandToken && truthOf(left) ? ofValue(right) : undefined;
    }
    return ofCall(node);
  };

  /** The statements that run, up to the first `return`. An `if` that cannot be decided stays among them. */
  const pathThrough = (statements: readonly Node[]): Node[] => {
    const path = statements.flatMap((statement) => {
      if (statement.kind === K.Block) return pathThrough((statement as TS.Block).statements);
      if (statement.kind !== K.IfStatement) return [statement];
      const { expression, thenStatement, elseStatement } = statement as TS.IfStatement;
      const truth = truthOf(expression);
      const taken = truth ? thenStatement : elseStatement;
      return truth === undefined ? [statement] : pathThrough(taken ? [taken] : []);
    });
    return path.slice(0, path.findIndex(({ kind }) => kind === K.ReturnStatement) + 1 || path.length);
  };

  if (body.kind !== K.Block) return ofValue(body);
  const [first] = pathThrough([body]) as (TS.ReturnStatement | undefined)[];
  return first?.kind === K.ReturnStatement ? first.expression && ofValue(first.expression) : undefined;
}
