// Babel's trees are a dialect of ESTree. The nodes in which they differ are read here, and the rest by that reader.
import type * as T from "@babel/types";
import type { Reader, Shape, Span } from "../../compiler";
import type { BinaryToken, Covers, UnaryToken, UpdateToken } from "../../runtime";
import {
  createOxcReader as createESTreeReader,
  declaredBy,
  keyOf,
  NO_PARTS,
  type Node as ESNode,
  NOTHING,
} from "../../system";

type Node = T.Node;

/** The operators that reach the analysis as they are spelled. */
type ReadTokens = (T.BinaryExpression | T.UnaryExpression | T.UpdateExpression)["operator"];
export type EveryOperatorIsRead = Covers<BinaryToken | UnaryToken | UpdateToken, ReadTokens>;

/** Shows a Babel tree to the analysis. `t` is the host's own `@babel/types`. */
export function createBabelReader(t: typeof T, { comments }: T.File): Reader<Node> {
  const standard = createESTreeReader({ visitorKeys: t.VISITOR_KEYS }) as unknown as Reader<Node>;
  // Another plugin may have added a type of node that Babel itself does not look into.
  const read = (node: Node): Shape<Node> =>
    readDialect(node) ?? (node.type in t.VISITOR_KEYS ? standard.read(node) : NOTHING);
  return {
    read,
    start: (node) => node.start ?? -1,
    end: (node) => node.end ?? -1,
    comments: () => (comments ?? []) as Span[],
  };
}

function readDialect(node: Node): Shape<Node> | undefined {
  if ("declare" in node && node.declare) return NOTHING;
  switch (node.type) {
    case "NumericLiteral":
      return { is: "literal", type: "number", parts: NO_PARTS };
    case "BigIntLiteral":
      return { is: "literal", type: "bigint", parts: NO_PARTS };
    case "StringLiteral":
    case "DirectiveLiteral":
      return { is: "literal", type: "string", text: node.value, parts: NO_PARTS };
    case "BooleanLiteral":
      return { is: "literal", type: "primitive", parts: NO_PARTS };
    case "NullLiteral":
      return { is: "literal", type: "null", parts: NO_PARTS };
    case "RegExpLiteral":
      return { is: "object", parts: NO_PARTS };
    case "OptionalMemberExpression":
      return node.computed
        ? { is: "member", optional: true, parts: [node.object, node.property] }
        : { is: "member", optional: true, name: keyOf(node.property as ESNode), parts: [node.object] };
    case "OptionalCallExpression":
      return { is: "call", optional: true, parts: [node.callee, ...node.arguments] };
    case "TypeCastExpression":
      return { is: "wrapper", cast: true, parts: [node.expression] };
    case "DoExpression":
      return { is: "do", parts: [node.body] };
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return readFunction(node, NO_PARTS);
    case "ObjectMethod":
    case "ClassMethod":
    case "ClassPrivateMethod":
      return readFunction(node, decoratorsAndKey(node));
    case "ClassProperty":
    case "ClassPrivateProperty":
    case "ClassAccessorProperty": {
      const outside = decoratorsAndKey(node);
      return { is: "field", parts: node.value ? [...outside, node.value] : outside, outside: outside.length };
    }
    case "ObjectProperty": {
      const name = node.computed ? undefined : keyOf(node.key as ESNode);
      const parts = [...decoratorsAndKey(node), node.value];
      return name === undefined ? { is: "other", parts } : { is: "property", name, parts };
    }
    case "Program":
      return { is: "program", parts: statementsOf(node), directives: directivesOf(node) };
    case "Directive":
      return { is: "statement", parts: [node.value] };
    case "TSDeclareMethod":
      return NOTHING;
    default:
      return undefined;
  }
}

function readFunction(node: T.Function, outside: readonly Node[]): Shape<Node> {
  const { params, body } = node;
  const declares = params.flatMap((parameter) => declaredBy(parameter as ESNode, "inner"));
  if ("id" in node)
    declares.push(
      ...declaredBy(node.id as ESNode, node.type === "FunctionDeclaration" ? "function" : "inner"),
    );
  return {
    is: "function",
    parts: outside.concat(params, body.type === "BlockStatement" ? statementsOf(body) : body),
    outside: outside.length,
    parameters: params.length,
    directives: body.type === "BlockStatement" ? directivesOf(body) : [],
    sealed: !!node.returnType,
    declares,
  };
}

function decoratorsAndKey({ decorators, key }: T.Method | T.Property): Node[] {
  return [...(decorators ?? []), key];
}

function statementsOf(node: T.Program | T.BlockStatement): Node[] {
  return node.directives?.length ? [...node.directives, ...node.body] : node.body;
}

function directivesOf(node: T.Program | T.BlockStatement): string[] {
  return (node.directives ?? []).map((directive) => directive.value.value);
}
