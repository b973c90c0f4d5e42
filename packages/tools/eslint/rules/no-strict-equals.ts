import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import { checkedOfServices } from "../services";
import { keyOfMethod } from "./methods";

export const noStrictEquals: TSESLint.RuleModule<"identity" | "useLoose"> = {
  meta: {
    type: "problem",
    docs: {
      description:
        "Disallow === and !== between values whose class defines [Symbol.equals] or [Symbol.compare]",
    },
    hasSuggestions: true,
    messages: {
      identity:
        "{{strict}} asks whether these are the same object, and does not call [Symbol.equals]. Use {{loose}} to compare their values, or Object.is if identity is meant.",
      useLoose: "Compare their values with {{loose}}.",
    },
    schema: [],
  },
  create(context) {
    const { sourceCode } = context;
    const services = sourceCode.parserServices as ParserServicesWithTypeInformation;
    const checker = checkedOfServices(services)?.checker;
    if (!checker) return {};
    // The `==` of a set is identity too.
    const comparesValues = (member: Parameters<typeof checker.adapterOf>[0]): boolean =>
      ["equals", "compare"].some(
        (key) => member.methods.has(key) && checker.adapterOf(member, key)?.file !== "collections",
      );
    const definesEquals = (node: TSESTree.Node): boolean =>
      checker.members(services.getTypeAtLocation(node)).some(comparesValues);

    return {
      BinaryExpression(node) {
        const { operator: strict, left, right } = node;
        if ((strict !== "===" && strict !== "!==") || !definesEquals(left) || !definesEquals(right)) return;
        // The method itself may take a short cut for the same object.
        if (
          sourceCode
            .getAncestors(node)
            .some((each) => /^(equals|notEquals|compare)$/.test(keyOfMethod(each) ?? ""))
        )
          return;
        const token = sourceCode.getFirstTokenBetween(left, right, ({ value }) => value === strict)!;
        const data = { strict, loose: strict.slice(0, -1) };
        context.report({
          loc: token.loc,
          messageId: "identity",
          data,
          suggest: [{ messageId: "useLoose", data, fix: (fixer) => fixer.replaceText(token, data.loose) }],
        });
      },
    };
  },
};
