// Finds the parts of a config that is a script. Each function returns undefined for a shape that it cannot be sure of.
import { type ESTree, keyOf, type Node, type Program } from "../../../system";

/** Stands for a value that only running the config would tell. */
export const UNREADABLE = Symbol("unreadable");

/** A node and all that are inside it. Those inside a node for which `enters` is false are left out. */
export function nodesIn(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    const children = node === root || enters(node) ? Object.values(node).flat() : [];
    nodes.push(
      ...(children as (Node | null)[]).filter((child): child is Node => typeof child?.type === "string"),
    );
  }
  return nodes;
}

const isFunction = (node: Node): node is ESTree.Function | ESTree.ArrowFunctionExpression =>
  ["ArrowFunctionExpression", "FunctionExpression", "FunctionDeclaration"].includes(node.type);

/** What `export default` or `module.exports =` gives. */
export function exportOf({ body }: Program): Node | undefined {
  const values = body.flatMap((statement): Node[] => {
    if (statement.type === "ExportDefaultDeclaration") return [statement.declaration];
    const expression = statement.type === "ExpressionStatement" && statement.expression;
    const isExport =
      expression &&
      expression.type === "AssignmentExpression" &&
      nameOf(expression.left) === "module.exports";
    return isExport ? [expression.right] : [];
  });
  return values.length === 1 ? values[0] : undefined;
}

/** The text of `a` or `a.b`. */
export function nameOf(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  return node.type === "MemberExpression" && !node.computed
    ? `${nameOf(node.object)}.${node.property.name}`
    : undefined;
}

/** A value without its parentheses and casts, and for the name of a constant, what that holds. */
export function resolve(node: Node, program: Program): Node {
  if (["ParenthesizedExpression", "TSAsExpression", "TSSatisfiesExpression"].includes(node.type))
    return resolve((node as ESTree.ParenthesizedExpression).expression, program);
  if (node.type !== "Identifier") return node;
  const values = nodesIn(program).flatMap((each) =>
    each.type === "VariableDeclaration"
      ? each.declarations
          .filter(({ id }) => nameOf(id) === node.name)
          .map(({ init }) => each.kind === "const" && init)
      : [],
  );
  return values.length === 1 && values[0] && values[0].end <= node.start ? resolve(values[0], program) : node;
}

/** The object literals that a config may be: one, a list of them, or the results of a function. */
export function objectsOf(given: Node, program: Program): ESTree.ObjectExpression[] | undefined {
  const node = resolve(given, program);
  if (node.type === "ObjectExpression") return [node];
  const parts = alternativesOf(node).map((part) => (part ? objectsOf(part, program) : undefined));
  return parts.length && parts.every((part) => !!part) ? [...new Set(parts.flat())] : undefined;
}

function alternativesOf(node: Node): (Node | null)[] {
  if (node.type === "ArrayExpression") return node.elements;
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "CallExpression")
    return /^define(Nuxt|Workers)?(Config|Project)$/.test(nameOf(node.callee) ?? "") ? node.arguments : [];
  if (!isFunction(node) || !node.body) return [];
  if (node.body.type !== "BlockStatement") return [node.body];
  return nodesIn(node, (each) => !isFunction(each)).flatMap((each) =>
    each.type === "ReturnStatement" ? [each.argument] : [],
  );
}

/** The value of an object's property. It is unreadable if a spread or a computed key may set it. */
export function valueOf(
  { properties }: ESTree.ObjectExpression,
  key: string,
): Node | typeof UNREADABLE | undefined {
  for (const property of properties.toReversed()) {
    if (property.type === "SpreadElement" || property.computed) return UNREADABLE;
    if (keyOf(property.key) === key) return property.value;
  }
  return undefined;
}

/** The literal of `[a, b]` or `[a, b].filter(Boolean)`. */
export function arrayOf(given: Node, program: Program): ESTree.ArrayExpression | undefined {
  const node = resolve(given, program);
  if (node.type === "ArrayExpression") return node.elements.includes(null) ? undefined : node;
  const callee = node.type === "CallExpression" ? node.callee : undefined;
  return callee?.type === "MemberExpression" && keyOf(callee.property) === "filter"
    ? arrayOf(callee.object, program)
    : undefined;
}
