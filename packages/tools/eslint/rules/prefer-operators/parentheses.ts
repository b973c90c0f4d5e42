// Where an operator needs parentheses.
import type { TSESTree } from "@typescript-eslint/utils";

type Node = TSESTree.Node;

/** From the loosest to the tightest. */
const BINARY = [
  "?? ||",
  "&&",
  "|",
  "^",
  "&",
  "== != === !==",
  "< <= > >= in instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
];
const UNARY = BINARY.length;
const TIGHTEST = UNARY + 1;

/** An operator, as it is or will be written. An assignment's token has no rank, and so is the loosest. */
export interface WrittenOperator {
  readonly token: string;
  readonly isUnary: boolean;
}

export function rankOf({ token, isUnary }: WrittenOperator): number {
  return isUnary ? UNARY : BINARY.findIndex((tokens) => tokens.split(" ").includes(token));
}

/** Nothing, for a node that binds tighter than any operator. */
export function writtenAs(node: Node): WrittenOperator | undefined {
  switch (node.type) {
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      return { token: node.operator, isUnary: false };
    case "UnaryExpression":
    case "UpdateExpression":
      return { token: node.operator, isUnary: true };
    case "AwaitExpression":
    case "TSTypeAssertion":
      return { token: node.type, isUnary: true };
    case "ArrowFunctionExpression":
    case "ConditionalExpression":
    case "SequenceExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "YieldExpression":
      return { token: node.type, isUnary: false };
    default:
      return undefined;
  }
}

export function needsThemAsOperand(
  inner: WrittenOperator | undefined,
  outer: WrittenOperator,
  isLeft: boolean,
): boolean {
  const [own, around] = [inner ? rankOf(inner) : TIGHTEST, rankOf(outer)];
  // -(-a)
  if (outer.isUnary) return own < around || (/^[-+]/.test(outer.token) && inner?.token[0] === outer.token[0]);
  // (-a) ** b, and a ** b ** c from the right
  if (outer.token === "**") return isLeft ? own <= UNARY : own < around;
  return isLeft ? own < around : own <= around;
}

/** The nodes in which any expression but a sequence can stand bare. */
const TAKES_ANY = new Set(
  `ArrayExpression ArrowFunctionExpression AssignmentExpression AssignmentPattern ConditionalExpression
  DoWhileStatement ExportDefaultDeclaration ExpressionStatement ForInStatement ForOfStatement ForStatement IfStatement
  ImportExpression JSXExpressionContainer JSXSpreadAttribute Property PropertyDefinition ReturnStatement
  SequenceExpression SpreadElement SwitchCase SwitchStatement TemplateLiteral ThrowStatement VariableDeclarator
  WhileStatement YieldExpression`.split(/\s+/),
);

/** Whether an operator needs them in the place of this node, whose parent stays as it is. */
export function needsThemAt(node: Node, operator: WrittenOperator): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case "BinaryExpression":
    case "LogicalExpression":
      return needsThemAsOperand(operator, writtenAs(parent)!, parent.left === node);
    case "UnaryExpression":
    case "AwaitExpression":
      return needsThemAsOperand(operator, writtenAs(parent)!, false);
    case "CallExpression":
    case "NewExpression":
      return parent.callee === node;
    case "MemberExpression":
      return parent.object === node;
    default:
      return !TAKES_ANY.has(parent.type);
  }
}
