import { keyOf, type Node, type Program } from "./nodes";

/** Whether a file has a `vi.hoisted(…)` at its top level. */
export function callsHoisted({ body }: Program): boolean {
  return body.some(isHoisted);
}

function isHoisted(node: Node | null): boolean {
  switch (node?.type) {
    case "ExpressionStatement":
    case "ParenthesizedExpression":
    case "TSAsExpression":
      return isHoisted(node.expression);
    case "VariableDeclaration":
      return node.declarations.some(({ init }) => isHoisted(init));
    case "AwaitExpression":
      return isHoisted(node.argument);
    case "CallExpression":
      return (
        node.callee.type === "MemberExpression" &&
        keyOf(node.callee.object) === "vi" &&
        keyOf(node.callee.property) === "hoisted"
      );
    default:
      return false;
  }
}
