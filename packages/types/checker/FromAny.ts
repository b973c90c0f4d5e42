// TypeScript calls `anything * 2` a number, where a method call would be `any`, and infers other types from that.
// This follows inference back, so that beside an overloading class such a number can count as `any`.
// It decides only which errors and types the user sees. No compiled value rests on it.
import type TS from "typescript";
import { binaryOperators, compoundOperators, memoise, unaryOperators } from "../../compiler";
import type { Operator } from "../../runtime";
import { isConstCast, isFunction, isGenerated, partsOfCall, tokenTexts, unwrap } from "../../syntax";
import { operandType } from "../view/plan/plan";
import { hasOwnResult, isGeneric } from "./generics";
import { Inference, type InferenceSource } from "./Inference";
import type { MembersOf } from "./members";
import type { Queries } from "./Queries";
import { Solver } from "./Solver";

type Node = TS.Node;

export class FromAny {
  private readonly K: typeof TS.SyntaxKind;
  private readonly tokens: ReadonlyMap<TS.SyntaxKind, string>;
  private readonly inference: Inference;
  private readonly solver: Solver<InferenceSource, boolean>;
  private readonly texts = new Map<Node, boolean>();
  /** The solver tells sources apart by their identity. */
  private readonly sourceOf = memoise((key: string | undefined) =>
    memoise((node: Node): InferenceSource => ({ node, key })),
  );

  constructor(
    private readonly queries: Queries,
    private readonly members: MembersOf,
  ) {
    const K = (this.K = queries.ts.SyntaxKind);
    this.tokens = tokenTexts(K);
    this.inference = new Inference(queries);
    const trace = memoise((source: InferenceSource) => this.trace(source));
    this.solver = new Solver<InferenceSource, boolean>({
      least: false,
      evaluate(source, read) {
        const sources = trace(source);
        return sources === "any" || sources.some(read);
      },
      isSame: Object.is,
      together: queries.dialect.together,
    });
  }

  find(nodes: readonly Node[]): boolean[] {
    return this.solver.solve(nodes.map((node) => this.sourceOf(undefined)(node)));
  }

  private trace(source: InferenceSource): InferenceSource[] | "any" {
    const sources = this.sourcesOf(source);
    return sources === "any" ? sources : sources.map(({ node, key }) => this.sourceOf(key)(node));
  }

  private sourcesOf({ node, key }: InferenceSource): InferenceSource[] | "any" {
    const { K, inference } = this;
    const from = (...nodes: Node[]): InferenceSource[] => nodes.map((each) => ({ node: each, key }));
    switch (node.kind) {
      case K.Identifier:
      case K.PropertyAccessExpression:
      case K.ElementAccessExpression:
        return inference.ofReference(node, key);
      case K.ParenthesizedExpression:
      case K.NonNullExpression:
      case K.SatisfiesExpression:
      case K.AwaitExpression:
      case K.SpreadElement:
      case K.SpreadAssignment:
        return from((node as TS.ParenthesizedExpression).expression);
      case K.AsExpression:
      case K.TypeAssertionExpression: {
        const { type, expression } = node as TS.AsExpression;
        return isConstCast(K, type) ? from(expression) : [];
      }
      case K.ConditionalExpression: {
        const { whenTrue, whenFalse } = node as TS.ConditionalExpression;
        return from(whenTrue, whenFalse);
      }
      case K.ArrayLiteralExpression:
        return from(...(node as TS.ArrayLiteralExpression).elements);
      case K.ObjectLiteralExpression:
        return inference.ofMembers((node as TS.ObjectLiteralExpression).properties, key);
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
        return inference.ofDeclaration(node, key);
    }
  }

  /** An operator that the view has left as it is written. */
  private ofOperator(operator: Operator | undefined, operands: Node[]): InferenceSource[] | "any" {
    if (!operator || operator.group === "ordering" || operator.group === "equality") return [];
    const sources = operands.map((node) => ({ node }));
    if (operator.name === "add" && this.isText(operands[0])) return [sources[0]];
    const types = operands.map((node) => this.typeOf(node));
    if (operator.token === "+" && (types[1] ?? "string") === "string") return [];
    return types.includes("any") ? "any" : sources;
  }

  /** The checker would type each link of a long chain anew, and a link is traced in its own turn. */
  private typeOf(node: Node): string {
    const { operatorToken } = unwrap(this.K, node) as Partial<TS.BinaryExpression>;
    const isLink = operatorToken && binaryOperators.has(this.tokens.get(operatorToken.kind) ?? "");
    return isLink ? "mixed" : operandType(this.members(this.queries.typeAt(node)));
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
    const isText = this.texts.get(node) ?? this.typeOf(node) === "string";
    for (const link of chain) this.texts.set(link, isText);
    return isText;
  }

  private ofCall(call: Node, key: string | undefined): InferenceSource[] {
    const { K, queries } = this;
    const { callee, operands } = partsOfCall(K, call);
    if (isGenerated(K, callee)) return [];
    const called = queries.calledBy(call);
    // list.map((each) => …) has what its callback returns, which leads to `list` only if it comes from `each`.
    const takesCallbacks = operands.length > 0 && operands.every((each) => isFunction(K, each));
    if (called && takesCallbacks && hasOwnResult(K, called)) return operands.map((node) => ({ node, key }));
    if (called && isGeneric(K, called)) return this.inference.ofInputs(call, key);
    return called?.type ? [] : [callee, ...(called ? [called] : [])].map((node) => ({ node, key }));
  }
}
