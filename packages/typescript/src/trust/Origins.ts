import type TS from "typescript";
import { binaryOperators, compoundOperators, unaryOperators } from "../../../compiler/src";
import type { Operator } from "../../../operators/src";
import { isPrimitiveMember, operandType } from "../../../type-view/src";
import type { MembersOf } from "../checker/members";
import type { Queries } from "../checker/Queries";
import { isFunction, isGenerated, nameOf, partsOfCall, unwrap } from "../nodes";
import { tokenTexts } from "../tokens";
import { Declared } from "./Declared";
import type { Origin, Trace, Tracer } from "./Doubts";
import { hasOwnResult, isGeneric } from "./generics";
import { Narrowings } from "./Narrowings";
import { Writes } from "./Writes";

type Node = TS.Node;

/**
 * What is followed. `"values"` finds every way in which a value may belie its type. `"types"` finds only a type
 * that was inferred from arithmetic on `any`, which a method call in its place would have left as `any`.
 */
export type Following = "values" | "types";

/** Says where the value of an expression comes from. */
export class Origins implements Tracer {
  private readonly K: typeof TS.SyntaxKind;
  private readonly tokens: ReadonlyMap<TS.SyntaxKind, string>;
  private readonly narrowings: Narrowings | undefined;
  private readonly declared: Declared;

  constructor(
    private readonly queries: Queries,
    private readonly members: MembersOf,
    private readonly following: Following,
  ) {
    this.K = queries.ts.SyntaxKind;
    this.tokens = tokenTexts(this.K);
    const writes = following === "values" ? new Writes(queries) : undefined;
    this.narrowings = writes && new Narrowings(queries, members, writes);
    this.declared = new Declared(queries, writes);
  }

  prepare(nodes: readonly Node[]): void {
    const { K } = this;
    // a.b.c(d)  →  a.b.c, a.b and a, of which any may have been narrowed
    const references: Node[] = [];
    for (const given of nodes) {
      let node = given.kind === K.CallExpression ? (given as TS.CallExpression).expression : given;
      if (node !== given && isGenerated(K, node)) continue;
      for (
        ;
        node.kind === K.PropertyAccessExpression;
        node = (node as TS.PropertyAccessExpression).expression
      )
        references.push(node);
      if (node.kind === K.Identifier) references.push(node);
    }
    this.queries.symbolsAt(references);
    this.declared.prepare(nodes);
  }

  trace({ node, key }: Origin): Trace {
    const { K } = this;
    const from = (...nodes: Node[]): Trace => nodes.map((each) => ({ node: each, key }));
    switch (node.kind) {
      case K.Identifier:
      case K.PropertyAccessExpression:
      case K.ElementAccessExpression:
        return this.narrowings?.mayBeStale(node) ? "doubtful" : this.declared.ofReference(node, key);
      case K.ParenthesizedExpression:
      case K.NonNullExpression:
      case K.SatisfiesExpression:
      case K.AwaitExpression:
      case K.SpreadElement:
      case K.SpreadAssignment:
        return from((node as TS.ParenthesizedExpression).expression);
      case K.AsExpression:
      case K.TypeAssertionExpression: {
        // A cast vouches for its type, as an annotation does. `as const` names none.
        const { type, expression } = node as TS.AsExpression;
        const isConst =
          type.kind === K.TypeReference && nameOf(K, (type as TS.TypeReferenceNode).typeName) === "const";
        return isConst ? from(expression) : [];
      }
      case K.ConditionalExpression: {
        const { whenTrue, whenFalse } = node as TS.ConditionalExpression;
        return from(whenTrue, whenFalse);
      }
      case K.ArrayLiteralExpression:
        return from(...(node as TS.ArrayLiteralExpression).elements);
      case K.ObjectLiteralExpression:
        return this.declared.ofMembers((node as TS.ObjectLiteralExpression).properties, key);
      case K.BinaryExpression: {
        const { left, operatorToken, right } = node as TS.BinaryExpression;
        const token = this.tokens.get(operatorToken.kind) ?? "";
        if (token === "=" || token === ",") return from(right);
        if (/^(&&|\|\||\?\?)/.test(token)) return from(left, right);
        return this.ofOperator(binaryOperators.get(token) ?? compoundOperators.get(token), [left, right]);
      }
      case K.PrefixUnaryExpression:
      case K.PostfixUnaryExpression: {
        const { operator, operand } = node as TS.PrefixUnaryExpression;
        return this.ofOperator(unaryOperators.get(this.tokens.get(operator) ?? ""), [operand]);
      }
      case K.CallExpression:
      case K.NewExpression:
      case K.TaggedTemplateExpression:
        return this.ofCall(node, key);
      default:
        return this.declared.ofDeclaration(node, key);
    }
  }

  /** An operator that the view has left as it is written. TypeScript has typed it as if no method could be called. */
  private ofOperator(operator: Operator | undefined, operands: Node[]): Trace {
    if (!operator) return [];
    const { group, token, name } = operator;
    const origins = operands.map((node) => ({ node }));
    // The checker would type each link of a long chain anew, and a link is traced in its own turn.
    const types = operands.map((node) =>
      this.isOperator(node) ? undefined : this.members(this.queries.typeAt(node)),
    );
    const isAll = (index: number, category: string): boolean =>
      !!types[index]?.length && types[index].every((member) => member.category === category);
    const members = types.flatMap((each) => each ?? []);

    if (name === "add" && this.isText(operands[0])) return [origins[0]];
    if (this.following === "types") {
      const isExact =
        group === "ordering" ||
        group === "equality" ||
        (token === "+" && (!operands[1] || isAll(1, "string")));
      if (isExact) return [];
      return members.some(({ category }) => category === "any") ? "doubtful" : origins;
    }
    if (group === "equality" && (isAll(0, "nullish") || isAll(1, "nullish"))) return [];
    // Any other object may be of a subtype that has the method.
    return members.every((member) => isPrimitiveMember(member) || member.conversion === "builtin")
      ? origins
      : "doubtful";
  }

  private isOperator(given: Node): boolean {
    const node = unwrap(this.K, given) as TS.BinaryExpression;
    return (
      node.kind === this.K.BinaryExpression &&
      binaryOperators.has(this.tokens.get(node.operatorToken.kind) ?? "")
    );
  }

  /** Whether an expression is typed as a string, or is a sum that starts with one. */
  private isText(given: Node): boolean {
    const { K } = this;
    const chain: Node[] = [];
    let node = unwrap(K, given);
    while (!this.texts.has(node) && (node as TS.BinaryExpression).operatorToken?.kind === K.PlusToken) {
      chain.push(node);
      node = unwrap(K, (node as TS.BinaryExpression).left);
    }
    const isText =
      this.texts.get(node) ??
      (!this.isOperator(node) && operandType(this.members(this.queries.typeAt(node))) === "string");
    for (const link of chain) this.texts.set(link, isText);
    return isText;
  }

  private readonly texts = new Map<Node, boolean>();

  private ofCall(call: Node, key: string | undefined): Trace {
    const { K, queries } = this;
    const { callee, operands } = partsOfCall(K, call);
    // Which method an overloaded operator calls, and which overload, rests on the types of its operands.
    if (isGenerated(K, callee)) {
      if (this.following === "types") return [];
      return [(callee as TS.ElementAccessExpression).expression, ...operands].map((node) => ({ node }));
    }
    if (this.narrowings?.mayBeStale(callee)) return "doubtful";

    const called = queries.calledBy(call);
    if (called && this.declared.isUntrusted(called)) return "doubtful";
    // list.map((each) => …) has what its callback returns, which leads to `list` only if it comes from `each`.
    const takesCallbacks = operands.length > 0 && operands.every((each) => isFunction(K, each));
    if (called && takesCallbacks && hasOwnResult(K, called)) return operands.map((node) => ({ node, key }));
    if (called && isGeneric(K, called)) return this.declared.ofInputs(call, key);
    return called?.type ? [] : [callee, ...(called ? [called] : [])].map((node) => ({ node, key }));
  }
}
