import type { TSESTree } from "@typescript-eslint/utils";
import type { PlainMethod } from "../../../../types";

export type MethodCall = TSESTree.CallExpression & { callee: TSESTree.MemberExpression };

/** A method call that can be written as an operator. */
export interface Conversion {
  /** All that the operator replaces: the call, or `!a.eq(b)` or `a.cmp(b) < 0`. */
  readonly node: TSESTree.Node;
  readonly call: MethodCall;
  readonly method: PlainMethod;
  readonly token: string;
  readonly left: TSESTree.Node;
  /** A unary operator has none. */
  readonly right?: TSESTree.Node;
}
