import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import { binaryOperators, compoundOperators } from "../../../compiler";
import { checkedOfServices } from "../services";

type Node = TSESTree.Node;
type Arithmetic = TSESTree.BinaryExpression;

const DECIMALS = /^(big|bignumber|decimal|prisma)$/;
const ARITHMETIC = /^([-+*/%]|\*\*)$/;

const isArithmetic = (node: Node): node is Arithmetic =>
  node.type === "BinaryExpression" && ARITHMETIC.test(node.operator);

/** A node without its sign. */
function unsigned(node: Node): Node {
  return node.type === "UnaryExpression" && node.operator === "-" ? unsigned(node.argument) : node;
}

/** Whether it only adds, subtracts and multiplies whole numbers, which floats do exactly. */
function isWhole(given: Node, isExponent: boolean): boolean {
  const node = unsigned(given);
  if (isArithmetic(node))
    return node.operator !== "/" && isWhole(node.left, isExponent) && isWhole(node.right, isExponent);
  if (node.type === "Literal") return Number.isInteger(node.value);
  return (
    isExponent ||
    (node.type === "MemberExpression" && /^(length|size)$/.test((node.property as TSESTree.Identifier).name))
  );
}

/** The operands that have to be decimals, so that no operator in this arithmetic has two floats. */
function firstOperands(given: Node): Node[] {
  const node = unsigned(given);
  if (!isArithmetic(node) || isWhole(node, false)) return [];
  const inner = [node.left, node.right].flatMap(firstOperands);
  return inner.length ? inner : [node.left];
}

export const noFloatOperand: TSESLint.RuleModule<"rounds" | "convert"> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow arithmetic on floats as the operand of a decimal" },
    hasSuggestions: true,
    messages: {
      rounds:
        "{{code}} is computed in floats, and may be rounded before the {{type}} sees it. Make its first number a {{type}}.",
      convert: "Compute it exactly, from new {{type}}(…).",
    },
    schema: [],
  },
  create(context) {
    const { sourceCode } = context;
    const services = sourceCode.parserServices as ParserServicesWithTypeInformation;
    const checker = checkedOfServices(services)?.checker;
    if (!checker) return {};
    const membersOf = (node: Node): ReturnType<typeof checker.members> =>
      checker.members(services.getTypeAtLocation(node));
    const variableAt = (node: Node, name: string): TSESLint.Scope.Variable | undefined => {
      let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(node);
      while (scope && !scope.set.has(name)) scope = scope.upper;
      return scope?.set.get(name);
    };
    /** const rate = percent / 100 */
    const valueOf = (node: Node): Node => {
      const [definition] = (node.type === "Identifier" && variableAt(node, node.name)?.defs) || [];
      const isConstant =
        definition?.node.type === "VariableDeclarator" && definition.node.parent.kind === "const";
      return (isConstant && definition.node.id === definition.name && definition.node.init) || node;
    };

    const check = (operand: Node, other: Node, isExponent: boolean): void => {
      const value = unsigned(valueOf(unsigned(operand)));
      if (!isArithmetic(value) || isWhole(value, isExponent)) return;
      const decimal = membersOf(other).find(
        (each) => each.methods.size && DECIMALS.test(checker.adapterOf(each)?.file ?? ""),
      );
      if (!decimal || !membersOf(operand).every(({ category }) => category === "number")) return;

      const data = { code: sourceCode.getText(value), type: checker.print(decimal.type) };
      const [definition] = variableAt(operand, data.type)?.defs ?? [];
      const isValue =
        definition &&
        !/^(import\s+)?type\b/.test(sourceCode.getText(definition.node)) &&
        !/^import\s+type\b/.test(sourceCode.getText(definition.node.parent));
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        firstOperands(value).map((each) =>
          fixer.replaceText(each, `new ${data.type}(${sourceCode.getText(each)})`),
        );
      // A constant may have other uses, which need a number.
      const suggest =
        isValue && value === unsigned(operand) ? [{ messageId: "convert" as const, data, fix }] : [];
      context.report({ node: operand, messageId: "rounds", data, suggest });
    };
    const checkBoth = ({ operator, left, right }: Arithmetic | TSESTree.AssignmentExpression): void => {
      if (!binaryOperators.has(operator) && !compoundOperators.has(operator)) return;
      check(left, right, false);
      check(right, left, operator.startsWith("**"));
    };
    return { BinaryExpression: checkBoth, AssignmentExpression: checkBoth };
  },
};
