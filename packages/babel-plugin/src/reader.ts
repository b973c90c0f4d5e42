import type * as T from "@babel/types";
import type { Declaration, PlainKind, PrimitiveType, Reader, Shape } from "../../compiler/src";
import type { BinaryToken, Covers, UnaryToken, UpdateToken } from "../../operators/src";

type Node = T.Node;
type Types = typeof T;

/** The operators that reach the analysis as they are spelled. */
type ReadTokens = (T.BinaryExpression | T.UnaryExpression | T.UpdateExpression)["operator"];
export type EveryOperatorIsRead = Covers<BinaryToken | UnaryToken | UpdateToken, ReadTokens>;

const NO_PARTS: readonly Node[] = [];
const NOTHING: Shape<Node> = { is: "other", parts: NO_PARTS };
const TYPE_KEYS = new Set([
  "typeAnnotation",
  "typeParameters",
  "typeArguments",
  "returnType",
  "superTypeParameters",
  "superTypeArguments",
  "implements",
  "predicate",
  "directives",
]);
const KEYWORD_TYPES: Record<string, PrimitiveType> = {
  TSNumberKeyword: "number",
  TSBigIntKeyword: "bigint",
  TSStringKeyword: "string",
  TSBooleanKeyword: "primitive",
};

/** Shows a Babel tree to the analysis. `t` is the host's own `@babel/types`. */
export function createReader(t: Types): Reader<Node> {
  const children = (node: Node): Node[] => {
    const parts: Node[] = [];
    for (const key of t.VISITOR_KEYS[node.type] ?? []) {
      if (TYPE_KEYS.has(key)) continue;
      const value = node[key as keyof Node] as Node | (Node | null)[] | null | undefined;
      if (!Array.isArray(value)) {
        if (value) parts.push(value);
      } else for (const each of value) if (each) parts.push(each);
    }
    return parts;
  };

  const readFunction = (node: T.Function): Shape<Node> => {
    const outside = [
      ...("decorators" in node ? (node.decorators ?? []) : []),
      ...("key" in node ? [node.key] : []),
    ];
    const id = "id" in node ? node.id : null;
    return {
      is: "function",
      parts: [
        ...outside,
        ...node.params,
        ...(node.body.type === "BlockStatement" ? statementsOf(node.body) : [node.body]),
      ],
      outside: outside.length,
      parameters: node.params.length,
      directives: node.body.type === "BlockStatement" ? directivesOf(node.body) : [],
      sealed: !!node.returnType,
      declares: [
        ...node.params.flatMap((parameter) => declare(parameter, "inner")),
        ...declare(id, node.type === "FunctionDeclaration" ? "function" : "inner"),
      ],
    };
  };

  // A declarator does not know its keyword, nor whether a `for…of` assigns it, so its parents leave a note.
  const keywords = new Map<Node, T.VariableDeclaration["kind"]>();
  const loopHeads = new Set<Node>();
  const readDeclarator = (node: T.VariableDeclarator): Shape<Node> => {
    const keyword = keywords.get(node);
    const isFollowed = node.id.type === "Identifier" && !loopHeads.has(node);
    const declares = declare(node.id, keyword === "var" ? "var" : "lexical").map(
      (declaration): Declaration => ({
        ...declaration,
        constant: keyword !== "var" && keyword !== "let",
        value: isFollowed ? (node.init ? "lastPart" : "undefined") : undefined,
      }),
    );
    // `var` may assign a binding that it does not declare: a `catch` parameter.
    return {
      is: "other",
      parts: children(node),
      declares,
      assigns: isFollowed ? undefined : namesIn(node.id),
    };
  };

  const read = (node: Node): Shape<Node> => {
    if ("declare" in node && node.declare) return NOTHING;
    switch (node.type) {
      case "Identifier":
        return { is: "name", name: node.name, parts: node.decorators ?? NO_PARTS };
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
      case "TemplateLiteral":
        return {
          is: "template",
          text: node.expressions.length ? undefined : node.quasis[0].value.raw,
          parts: children(node),
        };
      case "ThisExpression":
        return { is: "this", parts: NO_PARTS };
      case "Super":
        return { is: "super", parts: NO_PARTS };
      case "MemberExpression":
      case "OptionalMemberExpression":
        return node.computed
          ? { is: "member", parts: [node.object, node.property] }
          : { is: "member", name: (node.property as Partial<T.Identifier>).name, parts: [node.object] };
      case "BinaryExpression":
      case "LogicalExpression":
        return { is: "binary", token: node.operator, parts: [node.left, node.right] };
      case "AssignmentExpression": {
        const assigns = t.isPattern(node.left) ? namesIn(node.left) : undefined;
        return { is: "binary", token: node.operator, parts: [node.left, node.right], assigns };
      }
      case "UnaryExpression":
      case "UpdateExpression":
        return { is: "unary", token: node.operator, postfix: node.prefix === false, parts: [node.argument] };
      case "ParenthesizedExpression":
      case "TSNonNullExpression":
      case "TSSatisfiesExpression":
        return { is: "wrapper", cast: false, parts: [node.expression] };
      case "TSAsExpression":
      case "TSTypeAssertion":
      case "TypeCastExpression":
        return { is: "wrapper", cast: true, parts: [node.expression] };
      case "VariableDeclaration":
        for (const declarator of node.declarations) keywords.set(declarator, node.kind);
        return { is: "other", parts: node.declarations };
      case "VariableDeclarator":
        return readDeclarator(node);
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
      case "ObjectMethod":
      case "ClassMethod":
      case "ClassPrivateMethod":
        return readFunction(node);
      case "StaticBlock":
        return { is: "function", parts: node.body, parameters: 0, directives: [], sealed: false };
      case "ClassDeclaration":
      case "ClassExpression":
        return {
          is: "class",
          parts: children(node),
          declares: declare(node.id, node.type === "ClassDeclaration" ? "lexical" : "inner"),
        };
      case "ClassProperty":
      case "ClassPrivateProperty":
      case "ClassAccessorProperty": {
        const outside = [...(node.decorators ?? []), node.key];
        return {
          is: "field",
          parts: node.value ? [...outside, node.value] : outside,
          outside: outside.length,
        };
      }
      case "Program":
        return { is: "program", parts: statementsOf(node), directives: directivesOf(node) };
      case "ForStatement":
        return { is: "loop", parts: children(node), discards: [node.init!, node.update!] };
      case "ForInStatement":
      case "ForOfStatement":
        if (node.left.type !== "VariableDeclaration")
          return { is: "loop", parts: children(node), assigns: namesIn(node.left) };
        loopHeads.add(node.left.declarations[0]);
        return { is: "loop", parts: children(node) };
      case "CatchClause":
        return { is: "block", parts: children(node), declares: declare(node.param, "inner") };
      case "SwitchStatement":
        return { is: "switch", parts: children(node), outside: 1 };
      case "WithStatement":
        return { is: "with", parts: children(node), outside: 1 };
      case "TSModuleDeclaration":
        return {
          is: "namespace",
          parts: node.body ? [node.body] : NO_PARTS,
          declares: declare(node.id, "lexical"),
        };
      case "TSEnumDeclaration":
        return { is: "enum", parts: children(node), declares: declare(node.id, "lexical") };
      case "TSImportEqualsDeclaration":
        return { is: "other", parts: NO_PARTS, declares: declare(node.id, "lexical") };
      case "ImportDeclaration":
        return {
          is: "module",
          parts: NO_PARTS,
          declares: node.specifiers.map((each) => importedBy(each, node.source.value)),
        };
      case "ObjectProperty": {
        const name = node.computed ? undefined : keyOf(node.key);
        return name === undefined
          ? { is: "other", parts: children(node) }
          : { is: "property", name, parts: children(node) };
      }
      case "MetaProperty":
        return node.meta.name === "import" ? { is: "module", parts: NO_PARTS } : NOTHING;
      case "TSInterfaceDeclaration":
      case "TSTypeAliasDeclaration":
      case "TSDeclareFunction":
      case "TSDeclareMethod":
      case "TSIndexSignature":
        return NOTHING;
      default:
        return { is: PLAIN_KINDS[node.type] ?? "other", parts: children(node) };
    }
  };
  return { read, start: (node) => node.start ?? -1 };
}

const PLAIN_KINDS: Partial<Record<Node["type"], PlainKind>> = {
  ConditionalExpression: "conditional",
  SequenceExpression: "sequence",
  CallExpression: "call",
  OptionalCallExpression: "call",
  AwaitExpression: "await",
  NewExpression: "object",
  ArrayExpression: "object",
  ObjectExpression: "record",
  RegExpLiteral: "object",
  BlockStatement: "block",
  DoExpression: "do",
  Directive: "statement",
  WhileStatement: "loop",
  DoWhileStatement: "loop",
  ExpressionStatement: "statement",
  ExportNamedDeclaration: "module",
  ExportDefaultDeclaration: "module",
  ExportAllDeclaration: "module",
};

function statementsOf(node: T.Program | T.BlockStatement): Node[] {
  return node.directives?.length ? [...node.directives, ...node.body] : node.body;
}

function directivesOf(node: T.Program | T.BlockStatement): string[] {
  return (node.directives ?? []).map((directive) => directive.value.value);
}

function keyOf(key: Node): string | undefined {
  return key.type === "Identifier" ? key.name : key.type === "StringLiteral" ? key.value : undefined;
}

function importedBy(specifier: T.ImportDeclaration["specifiers"][number], source: string): Declaration {
  const name = specifier.type === "ImportSpecifier" ? keyOf(specifier.imported)! : "*";
  return { name: specifier.local.name, scope: "lexical", imported: { source, name } };
}

function declare(pattern: Node | null | undefined, scope: Declaration["scope"]): Declaration[] {
  return pattern ? namesIn(pattern).map((name) => ({ name, scope, type: annotationOf(pattern) })) : [];
}

/** The names in a pattern or an assignment's target. TypeScript allows casts anywhere in a target. */
function namesIn(target: Node | null): string[] {
  switch (target?.type) {
    case "Identifier":
      return [target.name];
    case "ArrayPattern":
      return target.elements.flatMap(namesIn);
    case "ObjectPattern":
      return target.properties.flatMap(namesIn);
    case "ObjectProperty":
      return namesIn(target.value);
    case "AssignmentPattern":
    case "TSQualifiedName":
      return namesIn(target.left);
    case "TSParameterProperty":
      return namesIn(target.parameter);
    case "RestElement":
      return namesIn(target.argument);
    default:
      return target && "expression" in target ? namesIn(target.expression as Node) : [];
  }
}

function annotationOf(pattern: Node): Declaration["type"] {
  if (pattern.type === "TSParameterProperty") return annotationOf(pattern.parameter);
  if (pattern.type === "AssignmentPattern") return annotationOf(pattern.left);
  if (pattern.type !== "Identifier" || pattern.typeAnnotation?.type !== "TSTypeAnnotation") return undefined;
  const type = KEYWORD_TYPES[pattern.typeAnnotation.typeAnnotation.type];
  return type && pattern.optional ? "primitive" : (type ?? "other");
}
