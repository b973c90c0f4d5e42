import type { PlainKind, Reader, Shape } from "../../compiler";
import type { BinaryToken, Covers, UnaryToken, UpdateToken } from "../../runtime";
import { declaredBy, importedBy, namesIn } from "./declarations";
import { directivesIn, type ESTree, functionOf, keyOf, type Node } from "./nodes";
import { commentsOf, type Parser } from "./parse";

/** The operators that reach the analysis as they are spelled. */
type ReadTokens = ESTree.BinaryOperator | ESTree.UnaryOperator | ESTree.UpdateOperator;
export type EveryOperatorIsRead = Covers<BinaryToken | UnaryToken | UpdateToken, ReadTokens>;

export const NO_PARTS: readonly never[] = [];
export const NOTHING: Shape<never> = { is: "other", parts: NO_PARTS };
const TYPE_KEYS = /^(typeAnnotation|(type|superType)(Parameters|Arguments)|returnType|implements|predicate)$/;

const PLAIN_KINDS = new Map<Node["type"], PlainKind>([
  ["ThisExpression", "this"],
  ["Super", "super"],
  ["ConditionalExpression", "conditional"],
  ["SequenceExpression", "sequence"],
  ["AwaitExpression", "await"],
  ["NewExpression", "object"],
  ["ArrayExpression", "object"],
  ["ObjectExpression", "objectLiteral"],
  ["ExportNamedDeclaration", "module"],
  ["ExportDefaultDeclaration", "module"],
  ["ExportAllDeclaration", "module"],
]);

/** For each parser and each type of node, the keys of its children that run. */
const runningKeys = new WeakMap<object, Map<string, string[]>>();

/** Shows one tree to the analysis. */
export function createOxcReader({ visitorKeys }: Pick<Parser, "visitorKeys">): Reader<Node> {
  const keys =
    runningKeys.get(visitorKeys) ??
    new Map(
      Object.entries(visitorKeys).map(([type, all]) => [type, all.filter((key) => !TYPE_KEYS.test(key))]),
    );
  runningKeys.set(visitorKeys, keys);
  const notes: Notes = { keys, keywords: new Map(), loopHeads: new Set() };
  return {
    read: (node) => read(node, notes),
    start: (node) => node.start,
    end: (node) => node.end,
    comments: commentsOf,
  };
}

interface Notes {
  readonly keys: ReadonlyMap<string, string[]>;
  // A declarator does not know its keyword, nor whether a `for…of` assigns it, so its parents leave a note.
  readonly keywords: Map<Node, ESTree.VariableDeclarationKind>;
  readonly loopHeads: Set<Node>;
}

function children(node: Node, notes: Notes): Node[] {
  const keys = notes.keys.get(node.type);
  if (!keys) throw new Error(`symops: the parser gave a node of the unknown type ${node.type}.`);
  const parts: Node[] = [];
  for (const key of keys) {
    const value = node[key as keyof Node] as unknown as Node | (Node | null)[] | null | undefined;
    if (!Array.isArray(value)) {
      if (value) parts.push(value);
    } else for (const each of value) if (each) parts.push(each);
  }
  return parts;
}

/** The most frequent types come first. */
function read(node: Node, notes: Notes): Shape<Node> {
  switch (node.type) {
    case "Identifier":
      return { is: "name", name: node.name, parts: node.decorators ?? NO_PARTS };
    case "MemberExpression": {
      const { object, property, optional } = node;
      if (node.computed) return { is: "member", name: undefined, optional, parts: [object, property] };
      return { is: "member", name: keyOf(property), optional, parts: [object] };
    }
    case "Literal":
      return readLiteral(node);
    case "ExpressionStatement":
      return { is: "statement", parts: [node.expression] };
    case "CallExpression":
      return { is: "call", optional: node.optional, parts: [node.callee, ...node.arguments] };
    case "BinaryExpression":
    case "LogicalExpression":
      return { is: "binary", token: node.operator, parts: [node.left, node.right], assigns: undefined };
    case "AssignmentExpression": {
      const { left } = node;
      const assigns =
        left.type === "ArrayPattern" || left.type === "ObjectPattern" ? namesIn(left) : undefined;
      return { is: "binary", token: node.operator, parts: [left, node.right], assigns };
    }
    case "BlockStatement":
      return { is: "block", parts: node.body };
    case "VariableDeclaration":
      if (node.declare) return NOTHING;
      for (const declarator of node.declarations) notes.keywords.set(declarator, node.kind);
      return { is: "other", parts: node.declarations };
    case "VariableDeclarator":
      return readDeclarator(node, notes);
    case "UnaryExpression":
    case "UpdateExpression":
      return { is: "unary", token: node.operator, postfix: !node.prefix, parts: [node.argument] };
    case "ParenthesizedExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
      return { is: "wrapper", cast: false, parts: [node.expression] };
    case "TSAsExpression":
    case "TSTypeAssertion":
      return { is: "wrapper", cast: true, parts: [node.expression] };
    case "ChainExpression":
      return read(node.expression, notes);
    case "Property": {
      if (node.method || node.kind !== "init") return readFunction(node, [node.key]);
      const name = node.computed ? undefined : keyOf(node.key);
      const parts = [node.key, node.value];
      return name === undefined ? { is: "other", parts } : { is: "property", name, parts };
    }
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return readFunction(node, NO_PARTS);
    case "MethodDefinition":
      return readFunction(node, [...node.decorators, node.key]);
    case "TemplateLiteral": {
      const text = node.expressions.length ? undefined : node.quasis[0].value.raw;
      return { is: "template", text, parts: node.expressions };
    }
    default:
      return (node as { declare?: boolean }).declare ? NOTHING : readRare(node, notes);
  }
}

function readRare(node: Node, notes: Notes): Shape<Node> {
  switch (node.type) {
    case "Program":
      return { is: "program", parts: node.body, directives: directivesOf(node.body) };
    case "StaticBlock":
      return { is: "function", parts: node.body, parameters: 0, directives: [], sealed: false };
    case "ClassDeclaration":
    case "ClassExpression": {
      const declares = declaredBy(node.id, node.type === "ClassDeclaration" ? "lexical" : "inner");
      return { is: "class", extends: !!node.superClass, parts: children(node, notes), declares };
    }
    case "PropertyDefinition":
    case "AccessorProperty": {
      const outside = [...node.decorators, node.key];
      return { is: "field", parts: node.value ? [...outside, node.value] : outside, outside: outside.length };
    }
    case "IfStatement":
      return { is: "other", parts: children(node, notes), condition: node.test };
    case "WhileStatement":
    case "DoWhileStatement":
      return { is: "loop", parts: children(node, notes), condition: node.test };
    case "ForStatement":
      return {
        is: "loop",
        parts: children(node, notes),
        condition: node.test,
        discards: [node.init!, node.update!],
      };
    case "ForInStatement":
    case "ForOfStatement":
      if (node.left.type !== "VariableDeclaration")
        return { is: "loop", parts: children(node, notes), assigns: namesIn(node.left) };
      notes.loopHeads.add(node.left.declarations[0]);
      return { is: "loop", parts: children(node, notes) };
    case "CatchClause":
      return { is: "block", parts: children(node, notes), declares: declaredBy(node.param, "inner") };
    case "SwitchStatement":
      return { is: "switch", parts: children(node, notes), outside: 1 };
    case "WithStatement":
      return { is: "with", parts: children(node, notes), outside: 1 };
    case "TSModuleDeclaration": {
      const parts = node.body ? [node.body] : NO_PARTS;
      return { is: "namespace", parts, declares: declaredBy(node.id, "lexical") };
    }
    case "TSEnumDeclaration":
      return { is: "enum", parts: children(node, notes), declares: declaredBy(node.id, "lexical") };
    case "TSImportEqualsDeclaration":
      return { is: "other", parts: NO_PARTS, declares: declaredBy(node.id, "lexical") };
    case "ImportDeclaration":
      return { is: "module", parts: NO_PARTS, declares: importedBy(node) };
    case "MetaProperty":
      return node.meta.name === "import" ? { is: "module", parts: NO_PARTS } : NOTHING;
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSDeclareFunction":
    case "TSAbstractMethodDefinition":
    case "TSIndexSignature":
      return NOTHING;
    default:
      return { is: PLAIN_KINDS.get(node.type) ?? "other", parts: children(node, notes) };
  }
}

function readLiteral(node: Extract<Node, { type: "Literal" }>): Shape<Node> {
  const { value } = node;
  if (typeof value === "number") return { is: "literal", type: "number", text: undefined, parts: NO_PARTS };
  if (typeof value === "string") return { is: "literal", type: "string", text: value, parts: NO_PARTS };
  // The value of a regular expression is `null` if this engine cannot make it.
  if ("regex" in node) return { is: "object", parts: NO_PARTS };
  const type = "bigint" in node ? "bigint" : value === null ? "null" : "primitive";
  return { is: "literal", type, text: undefined, parts: NO_PARTS };
}

function readFunction(node: Node, outside: readonly Node[]): Shape<Node> {
  const { id, params, body, returnType } = functionOf(node);
  if (!body) return NOTHING;
  const statements = body.type === "BlockStatement" ? body.body : undefined;
  const declares = params.flatMap((parameter) => declaredBy(parameter, "inner"));
  if (id) declares.push(...declaredBy(id, node.type === "FunctionDeclaration" ? "function" : "inner"));
  return {
    is: "function",
    parts: outside.concat(params, statements ?? body),
    outside: outside.length,
    parameters: params.length,
    directives: directivesOf(statements ?? NO_PARTS),
    sealed: !!returnType,
    declares,
  };
}

function readDeclarator(node: ESTree.VariableDeclarator, { keywords, loopHeads }: Notes): Shape<Node> {
  const { id, init } = node;
  const keyword = keywords.get(node);
  const isFollowed = id.type === "Identifier" && !loopHeads.has(node);
  const value = isFollowed ? (init ? "lastPart" : "undefined") : undefined;
  const isConstant = keyword !== "var" && keyword !== "let";
  return {
    is: "other",
    parts: init ? [id, init] : [id],
    declares: declaredBy(id, keyword === "var" ? "var" : "lexical", isConstant, value),
    // `var` may assign a binding that it does not declare: a `catch` parameter.
    assigns: isFollowed ? undefined : namesIn(id),
  };
}

function directivesOf(statements: readonly Node[]): string[] {
  return directivesIn(statements).map(({ directive }) => directive);
}
