import type TS from "typescript";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { checksIn } from "../../../types";
import { typescriptOfParser } from "../parser";
import { keyOfMethod } from "./methods";

type Method = TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

const PASSES_THROUGH = new Set([
  "TSAsExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
]);
const HAS_A_TEST = new Set([
  "IfStatement",
  "ConditionalExpression",
  "LogicalExpression",
  "ExpressionStatement",
]);

/** Whether a mention of the operand tests what it is, relies on what it is, or only hands it on. */
function roleOf(mention: TSESTree.Node): "check" | "use" | undefined {
  let node = mention;
  while (PASSES_THROUGH.has(node.parent!.type)) node = node.parent!;
  const parent = node.parent!;
  switch (parent.type) {
    case "UnaryExpression":
      return parent.operator === "typeof" ? "check" : parent.operator === "!" ? undefined : "use";
    case "BinaryExpression":
      if (parent.operator === "instanceof" || parent.operator === "in") return "check";
      // `this * k` hands it to another operator method.
      return /^[=!]==?$/.test(parent.operator) ||
        [parent.left, parent.right].some(({ type }) => type === "ThisExpression")
        ? undefined
        : "use";
    case "CallExpression": {
      const { callee } = parent;
      if (
        callee === node ||
        (callee.type === "MemberExpression" &&
          callee.object.type === "Identifier" &&
          callee.object.name === "Math")
      )
        return "use";
      // `if (!isMoney(other))`, or `assertMoney(other);`
      const around = parent.parent.type === "UnaryExpression" ? parent.parent.parent : parent.parent;
      return HAS_A_TEST.has(around.type) ? "check" : undefined;
    }
    case "VariableDeclarator":
      return parent.id.type === "Identifier" ? undefined : "use";
    case "AssignmentExpression":
      return parent.operator === "=" ? undefined : "use";
    case "MemberExpression":
    case "NewExpression":
    case "SpreadElement":
    case "ForOfStatement":
      return "use";
    default:
      return undefined;
  }
}

export const checkOperand: TSESLint.RuleModule<"unchecked"> = {
  meta: {
    type: "problem",
    docs: { description: "Require an operator method to check its operand before it relies on it" },
    messages: {
      unchecked:
        "[Symbol.{{key}}] uses its operand without checking it, and never declines. It is called with an operand of any type. Annotate the parameter with a primitive, or with a class that this file has as a value. Or check it, and return NotImplemented for one that it does not take.",
    },
    schema: [],
  },
  create(context) {
    const { sourceCode } = context;
    const { esTreeNodeToTSNodeMap: nodes } = sourceCode.parserServices ?? {};
    let checked: Set<unknown> | undefined;
    const isAnnotated = (method: Method): boolean => {
      checked ??= new Set(
        nodes &&
          checksIn(typescriptOfParser(), nodes.get(sourceCode.ast) as TS.SourceFile).map(
            (each) => each.method.node,
          ),
      );
      return checked.has(nodes?.get(method));
    };
    const check = (method: Method): void => {
      const key = keyOfMethod(method);
      const operand = method.params.find((each) => each.type !== "Identifier" || each.name !== "this");
      if (!key || !operand || isAnnotated(method)) return;
      if (sourceCode.getTokens(method.body).some(({ value }) => value === "NotImplemented")) return;
      const variable = operand.type === "Identifier" && sourceCode.getScope(method).set.get(operand.name);
      const isDestructured = operand.type === "ObjectPattern" || operand.type === "ArrayPattern";
      const roles = variable ? variable.references.map(({ identifier }) => roleOf(identifier)) : [];
      if (isDestructured || (roles.includes("use") && !roles.includes("check")))
        context.report({ node: operand, messageId: "unchecked", data: { key } });
    };
    return { FunctionExpression: check, ArrowFunctionExpression: check };
  },
};
