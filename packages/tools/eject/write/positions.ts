// What the place of an expression asks of it.
import type TS from "typescript";
import { isFunction, isMember, walk } from "../../../syntax";
import type { EjectedSource } from "../EjectedSource";

type Node = TS.Node;

/** Whether nothing uses a node's value. */
export function isDiscarded(source: EjectedSource, node: Node): boolean {
  const { K } = source;
  const parent = source.parentOf(node);
  const { left, operatorToken } = parent as Partial<TS.BinaryExpression>;
  if (operatorToken?.kind === K.CommaToken) return left === node || isDiscarded(source, parent);
  if (parent.kind === K.ForStatement) return (parent as TS.ForStatement).condition !== node;
  if (parent.kind === K.ParenthesizedExpression) return isDiscarded(source, parent);
  return parent.kind === K.ExpressionStatement;
}

/** Whether `a && b` or `a as T` can stand in a node's place without parentheses. */
export function takesAnyOperator(source: EjectedSource, node: Node): boolean {
  const { K } = source;
  const parent = source.parentOf(node);
  const { operatorToken } = parent as Partial<TS.BinaryExpression>;
  const { arguments: operands } = parent as Partial<TS.CallExpression>;
  return (
    operatorToken?.kind === K.EqualsToken ||
    !!operands?.some((each) => each === node) ||
    [
      K.ParenthesizedExpression,
      K.ExpressionStatement,
      K.ReturnStatement,
      K.IfStatement,
      K.WhileStatement,
      K.VariableDeclaration,
      K.PropertyAssignment,
      K.PropertyDeclaration,
      K.ArrayLiteralExpression,
      K.ArrowFunction,
      K.ConditionalExpression,
      K.TemplateSpan,
      K.JsxExpression,
    ].includes(parent.kind)
  );
}

/** Whether `.name` can follow a node as it is written. An optional chain would take the call into itself. */
export function takesMember(source: EjectedSource, node: Node): boolean {
  const { K } = source;
  if (isLink(source, node)) return !isInChain(source, node);
  if (node.kind === K.NewExpression) return !!(node as TS.NewExpression).arguments;
  return [
    K.Identifier,
    K.ThisKeyword,
    K.ParenthesizedExpression,
    K.ArrayLiteralExpression,
    K.TaggedTemplateExpression,
  ].includes(node.kind);
}

/** Whether an optional chain may go on through a node. */
function isLink({ K }: EjectedSource, node: Node): boolean {
  return isMember(K, node) || node.kind === K.CallExpression || node.kind === K.NonNullExpression;
}

function isInChain(source: EjectedSource, node: Node): boolean {
  const { expression, questionDotToken } = node as TS.CallExpression;
  return isLink(source, node) && (!!questionDotToken || isInChain(source, expression));
}

/** Whether a call needs the parentheses that it stands in: `new (f())()` is not `new f()()`. */
export function callNeedsGroup(source: EjectedSource, group: Node): boolean {
  const { K } = source;
  const parent = source.parentOf(group);
  if (
    (parent as Partial<TS.NewExpression>).expression !== group &&
    parent.kind !== K.TaggedTemplateExpression
  )
    return false;
  if (parent.kind === K.NewExpression || parent.kind === K.Decorator) return true;
  const mayBeCallee =
    isMember(K, parent) || [K.NonNullExpression, K.TaggedTemplateExpression].includes(parent.kind);
  return mayBeCallee && callNeedsGroup(source, parent);
}

/** The statements beside a statement. Nothing, if it is the body of an `if` or a loop. */
export function siblingsOf(source: EjectedSource, node: Node): readonly Node[] | undefined {
  const { statements } = source.parentOf(node) as Partial<TS.Block>;
  return statements?.some((each) => each === node) ? statements : undefined;
}

/** The statement that starts with a node, if a bracket there would continue the one before. */
export function statementAtRisk(source: EjectedSource, node: Node): Node | undefined {
  const { start } = source.spanOf(node);
  let outer = node;
  while (outer.kind !== source.K.ExpressionStatement) {
    outer = source.parentOf(outer);
    if (outer === source.tree || outer.pos !== node.pos) return undefined;
  }
  const siblings = siblingsOf(source, outer);
  const before = siblings?.[siblings.indexOf(outer) - 1];
  const isOpen = before && source.text[before.end - 1] !== ";" && !/[([`]/.test(source.text[start]);
  return isOpen ? outer : undefined;
}

/** Whether it has an `await` or a `yield`, which cannot move into another function. */
export function suspends({ K }: EjectedSource, node: Node): boolean {
  let found = false;
  const visit = (each: Node): boolean => {
    found ||= each.kind === K.AwaitExpression || each.kind === K.YieldExpression;
    // A method's computed name is outside its body.
    return each.kind === K.MethodDeclaration || !isFunction(K, each);
  };
  if (visit(node)) walk(node, visit);
  return found;
}
