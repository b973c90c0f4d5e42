import type { TSESTree } from "@typescript-eslint/utils";
import { keyNames } from "../../../compiler";

/** The name of the key that a function is the method for, such as `add` in `[Symbol.add]() {}`. */
export function keyOfMethod({ parent }: TSESTree.Node): string | undefined {
  const isAssigned =
    parent?.type === "AssignmentExpression" &&
    parent.left.type === "MemberExpression" &&
    parent.left.computed;
  const key = isAssigned
    ? (parent.left as TSESTree.MemberExpression).property
    : parent && "key" in parent && "computed" in parent && parent.computed
      ? parent.key
      : undefined;
  if (key?.type !== "MemberExpression" || key.object.type !== "Identifier" || key.object.name !== "Symbol")
    return undefined;
  return !key.computed && keyNames.has(key.property.name) ? key.property.name : undefined;
}
