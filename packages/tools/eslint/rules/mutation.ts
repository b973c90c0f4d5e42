// Whether a method seems to change the objects that it is called with.
import type TS from "typescript";
import { walk } from "../../../syntax";
import type { LintedFile } from "../linted-files";

/** `this`, or the index of a parameter. */
type Holder = "this" | number;

/** The standard methods that change their owner or their first argument, and give back something else. */
const CHANGERS = /^(assign|defineProperty|push|pop|shift|unshift|splice|reverse|delete)$/;

/** Whether a method changes its owner or its operand. One with no body is taken to, if it returns `this` or nothing. */
export function mutates(file: LintedFile, method: TS.Symbol | undefined): boolean {
  const seen = new Set<string>();
  return (["this", 0] as const).some((holder) => changes(file, method, holder, seen));
}

function changes(
  file: LintedFile,
  callee: TS.Symbol | undefined,
  holder: Holder,
  seen: Set<string>,
): boolean {
  const { ts, queries } = file;
  const declarations = queries
    .declarationsOf(callee)
    .map((each) => (each as TS.PropertyDeclaration).initializer ?? each)
    .filter(ts.isFunctionLike);
  const written = declarations.find((each) => (each as TS.MethodDeclaration).body) as TS.MethodDeclaration;
  if (!written) {
    const isForEffect = ({ type }: TS.SignatureDeclaration): boolean =>
      type?.kind === ts.SyntaxKind.ThisType || type?.kind === ts.SyntaxKind.VoidKeyword;
    const isChanger = CHANGERS.test(callee?.name ?? "") && (holder === "this" || !holder);
    return isChanger || (holder === "this" && declarations.some(isForEffect));
  }
  const visit = `${written.getSourceFile().fileName} ${written.pos} ${holder}`;
  if (seen.has(visit)) return false;
  seen.add(visit);

  const parameter = holder === "this" ? undefined : written.parameters[holder];
  const isHeld = (node: TS.Node | undefined, steps = 8): boolean =>
    !!node &&
    steps > 0 &&
    (node === parameter ||
      (holder === "this" && [ts.SyntaxKind.ThisKeyword, ts.SyntaxKind.SuperKeyword].includes(node.kind)) ||
      sourcesOf(file, node).some((each) => isHeld(each, steps - 1)));
  const isHeldObject = (node: TS.Node): boolean =>
    isHeld(node) &&
    file.checker
      .members(queries.typeAt(node))
      .some(({ category }) => /^(object|generic|any)$/.test(category));

  let found = false;
  walk(written, (node) => {
    found ||= targetsOf(ts, node).some((target) => !ts.isIdentifier(target) && isHeld(target));
    if (found || !ts.isCallExpression(node)) return;
    const called = queries.symbolAt(node.expression);
    const owner = ts.isPropertyAccessExpression(node.expression) ? node.expression.expression : undefined;
    found =
      (!!owner && isHeldObject(owner) && changes(file, called, "this", seen)) ||
      node.arguments.some((each, index) => isHeldObject(each) && changes(file, called, index, seen));
  });
  return found;
}

/** What an assignment, an update or a `delete` writes to. */
function targetsOf(ts: typeof TS, node: TS.Node): TS.Node[] {
  const K = ts.SyntaxKind;
  if (ts.isDeleteExpression(node)) return [node.expression];
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === K.PlusPlusToken || node.operator === K.MinusMinusToken ? [node.operand] : [];
  if (!ts.isBinaryExpression(node)) return [];
  const { left, operatorToken } = node;
  if (operatorToken.kind < K.FirstAssignment || operatorToken.kind > K.LastAssignment) return [];
  if (ts.isArrayLiteralExpression(left)) return [...left.elements];
  if (!ts.isObjectLiteralExpression(left)) return [left];
  return left.properties.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer);
}

/** What a value is, or is a part of. */
function sourcesOf({ ts, queries }: LintedFile, node: TS.Node): (TS.Node | undefined)[] {
  if (ts.isIdentifier(node)) return queries.declarationsOf(queries.symbolAt(node));
  if (ts.isBindingElement(node)) return [node.parent.parent];
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) return [node.initializer];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node))
    return /^(\|\||\?\?)=?$/.test(node.operatorToken.getText()) ? [node.left, node.right] : [];
  return ts.isCallExpression(node) || ts.isNewExpression(node)
    ? []
    : [(node as TS.PropertyAccessExpression).expression];
}
