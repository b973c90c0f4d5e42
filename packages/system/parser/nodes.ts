import type * as ESTree from "oxc-parser" with { "resolution-mode": "import" };

export type { ESTree };
export type Node = ESTree.Node;
export type Program = ESTree.Program;

/** The statements at the top of a body that are directives. */
export function directivesIn(statements: readonly Node[]): ESTree.Directive[] {
  const directives: ESTree.Directive[] = [];
  for (const statement of statements) {
    if (statement.type !== "ExpressionStatement" || typeof statement.directive !== "string") break;
    directives.push(statement as ESTree.Directive);
  }
  return directives;
}

/** The function that a node is, or that it holds as a method. */
export function functionOf(node: Node): ESTree.Function | ESTree.ArrowFunctionExpression {
  const isMethod = node.type === "MethodDefinition" || node.type === "Property";
  return (isMethod ? node.value : node) as ESTree.Function;
}

/** The name of a key that is not computed. */
export function keyOf(key: Node): string | undefined {
  if (key.type === "Identifier") return key.name;
  // Babel has a type of node for each kind of literal.
  const { type, value } = key as { type: string; value?: unknown };
  return (type === "Literal" || type === "StringLiteral") && typeof value === "string" ? value : undefined;
}
