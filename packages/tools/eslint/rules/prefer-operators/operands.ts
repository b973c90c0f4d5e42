// Which operands are safe to give to an operator, and when they may be evaluated in another order.
import type { TSESTree } from "@typescript-eslint/utils";
import type TS from "typescript";
import type { LintedFile } from "../../linted-files";

type Node = TSESTree.Node;

/**
 * The one type that annotations give an operand. Nothing, if it is only inferred or may be missing, or for a string:
 * `a.plus("2")` adds, and `a + "2"` joins.
 */
export function believedTypeOf(
  { linted, file, services, checker }: LintedFile,
  node: Node,
): TS.Type | undefined {
  const inView = linted!.counterparts.toView(services.esTreeNodeToTSNodeMap.get(node));
  const type = linted!.views.get(file.fileName) && linted!.typed.beliefsIn(file.fileName)?.onlyTypeOf(inView);
  const members = type ? checker.members(type) : [];
  return members.length && members.every(({ category }) => /^(object|number|bigint)$/.test(category))
    ? type
    : undefined;
}

/** Whether an expression only reads values, or computes with numbers. `partsOf` knows the calls that do no more. */
export function hasNoEffects(
  file: LintedFile,
  node: Node,
  partsOf: (call: Node) => readonly Node[] | undefined,
): boolean {
  const all = (parts: readonly Node[]): boolean => parts.every((each) => hasNoEffects(file, each, partsOf));
  const isNumber = (): boolean => believedTypeOf(file, node) === file.queries.checker.getNumberType();
  switch (node.type) {
    case "Identifier":
    case "PrivateIdentifier":
    case "Literal":
    case "ThisExpression":
      return true;
    case "MemberExpression": {
      const isGetter = (file.services.getSymbolAtLocation(node)?.flags ?? 0) & file.ts.SymbolFlags.Accessor;
      return !isGetter && all([node.object, node.property]);
    }
    case "BinaryExpression":
      return isNumber() && all([node.left, node.right]);
    case "UnaryExpression":
      return isNumber() && all([node.argument]);
    case "NewExpression":
      return (
        node.arguments.every(({ type }) => type === "Literal" || type === "UnaryExpression") &&
        all(node.arguments)
      );
    default:
      return !!partsOf(node) && all(partsOf(node)!);
  }
}
