import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { directiveWarning } from "../../../compiler";

function textOf(node: TSESTree.Expression): unknown {
  if (node.type === "TemplateLiteral")
    return node.expressions.length ? undefined : node.quasis[0].value.cooked;
  return node.type === "Literal" ? node.value : undefined;
}

export const directive: TSESLint.RuleModule<"noEffect"> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a symops directive that is misplaced or misspelled" },
    messages: { noEffect: "{{warning}}" },
    schema: [],
  },
  create: (context) => ({
    ExpressionStatement(node) {
      const text = textOf(node.expression);
      // The parser also marks the first strings of a namespace, where ours have no effect.
      const isDirective = node.directive !== undefined && node.parent.type !== "TSModuleBlock";
      const warning = typeof text === "string" && directiveWarning(text, isDirective);
      if (warning) context.report({ node: node.expression, messageId: "noEffect", data: { warning } });
    },
  }),
};
