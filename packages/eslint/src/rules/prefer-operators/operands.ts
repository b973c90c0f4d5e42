// Which operands are safe to give to an operator, and when they may be evaluated less often or in another order.
import type { TSESTree } from "@typescript-eslint/utils";
import type TS from "typescript";
import type { TypedFile } from "../../typed-files";

type Node = TSESTree.Node;

/** `a.plus("2")` adds, and `a + "2"` joins. An operator also treats `null` in a way of its own. */
export function isSafeOperand(file: TypedFile, node: Node): boolean {
  const { strict, strictNullChecks = strict ?? parseInt(file.ts.version, 10) >= 6 } = file.queries.options;
  const members = file.checker.members(file.services.getTypeAtLocation(node));
  return (
    members.every(({ category }) => /^(object|number|bigint)$/.test(category)) &&
    !isOptionalChain(node) &&
    (strictNullChecks || !isDeclaredNullable(file, node))
  );
}

function isOptionalChain(node: Node): boolean {
  switch (node.type) {
    case "MemberExpression":
      return node.optional || isOptionalChain(node.object);
    case "CallExpression":
      return node.optional || isOptionalChain(node.callee);
    case "TSNonNullExpression":
      return isOptionalChain(node.expression);
    default:
      return node.type === "ChainExpression";
  }
}

/** Without `strictNullChecks` the types never say so, but a declaration may. */
function isDeclaredNullable(file: TypedFile, node: Node): boolean {
  const { ts, services } = file;
  const mayBeNull = (each: Node): boolean => isOptionalChain(each) || isDeclaredNullable(file, each);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].some(mayBeNull);
  if (node.type === "LogicalExpression")
    return mayBeNull(node.right) || (node.operator === "&&" && mayBeNull(node.left));
  if (/^(null|undefined)$/.test(file.sourceCode.getText(node))) return true;

  const isNullish = (written: TS.Node | undefined): boolean =>
    !!written &&
    (ts.isUnionTypeNode(written)
      ? written.types.some(isNullish)
      : /^(null|undefined)$/.test(written.getText()));
  const declarations =
    node.type === "CallExpression"
      ? [services.getResolvedSignature(node)?.declaration ?? []].flat()
      : (services.getSymbolAtLocation(node)?.declarations ?? []);
  return (declarations as Partial<TS.ParameterDeclaration>[]).some(
    ({ questionToken, type, initializer }) => !!questionToken || isNullish(type) || isNullish(initializer),
  );
}

/** Whether an expression only reads and makes values. `isPure` knows the calls that do no more. */
export function hasNoEffects(node: Node, isPure: (call: Node) => readonly Node[] | undefined): boolean {
  const all = (parts: readonly Node[]): boolean => parts.every((each) => hasNoEffects(each, isPure));
  switch (node.type) {
    case "Identifier":
    case "PrivateIdentifier":
    case "Literal":
    case "ThisExpression":
      return true;
    case "MemberExpression":
      return all([node.object, node.property]);
    case "BinaryExpression":
    case "LogicalExpression":
      return all([node.left, node.right]);
    case "UnaryExpression":
      return node.operator !== "delete" && all([node.argument]);
    case "TSAsExpression":
    case "TSNonNullExpression":
      return all([node.expression]);
    case "NewExpression":
      return (
        node.arguments.every(({ type }) => type === "Literal" || type === "UnaryExpression") &&
        all(node.arguments)
      );
    default:
      return !!isPure(node) && all(isPure(node)!);
  }
}

/** Whether `target += b` reaches the same place as `target = target + b`, though it looks for it only once. */
export function isPlainTarget(file: TypedFile, target: Node): boolean {
  if (target.type !== "MemberExpression")
    return target.type === "Identifier" || target.type === "ThisExpression";
  const { object, property, computed } = target;
  const isGetter = (node: Node): boolean =>
    !!((file.services.getSymbolAtLocation(node)?.flags ?? 0) & file.ts.SymbolFlags.Accessor);
  const isPlain = (node: Node): boolean =>
    node.type === "Literal" || (isPlainTarget(file, node) && !isGetter(node));
  return isPlain(object) && (!computed || isPlain(property));
}
