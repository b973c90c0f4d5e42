import type TS from "typescript";
import type { Span } from "../../../compiler/src";
import type { Queries } from "../checker/Queries";
import { append, memoise } from "../maps";
import { isFunction, isMember, nameOf, unwrap, walk } from "../nodes";
import type { Kinds } from "../reader";
import { tokenTexts } from "../tokens";

type Node = TS.Node;

/** A place where a variable or a property is given a value after its declaration. */
export interface Write {
  readonly target: Node;
  readonly value: Node;
  /** Whether the value goes into the target, as in `target.push(value)` or `target[i] = value`. */
  readonly isInside: boolean;
}

/** The methods by which the built-in collections take a value in. */
const ADDERS = new Set(["push", "unshift", "splice", "fill", "set", "add"]);

/** Finds the writes of each file, by the name that is written. */
export class Writes {
  constructor(private readonly queries: Queries) {}

  /** The writes in a file to what a declaration declares. */
  to(
    declaration: Node,
    file: TS.SourceFile,
    name = nameOf(this.queries.ts.SyntaxKind, declaration),
  ): Write[] {
    if (file.isDeclarationFile || name === undefined) return [];
    return this.byDeclaration(file)(name).get(declaration) ?? [];
  }

  /** The checker is asked only about the names that are looked for, and about each once. */
  private readonly byDeclaration = memoise((file: TS.SourceFile) => {
    const byName = indexWrites(this.queries.ts.SyntaxKind, file);
    return memoise((name: string) => {
      const { queries } = this;
      const writes = byName.get(name) ?? [];
      const found = new Map<Node, Write[]>();
      queries.symbolsAt(writes.map(({ target }) => target));
      for (const write of writes) {
        for (const each of queries.declarationsOf(referentOf(queries, write.target)))
          append(found, each, write);
      }
      return found;
    });
  });
}

function indexWrites(K: typeof TS.SyntaxKind, file: TS.SourceFile): Map<string, Write[]> {
  const tokens = tokenTexts(K);
  const byName = new Map<string, Write[]>();

  const record = (given: Node, value: Node, isInside = false): void => {
    const target = unwrap(K, given);
    const parts = patternParts(K, target);
    if (parts) return parts.forEach((part) => record(part, value));
    const name = nameOf(K, target);
    if (name !== undefined) append(byName, name, { target, value, isInside });
    // A key that is not a declared property stands for the whole collection.
    if (isMember(K, target)) record(target.expression, value, true);
  };

  walk(file, (node) => {
    if (node.kind === K.BinaryExpression) {
      const { left, operatorToken, right } = node as TS.BinaryExpression;
      const token = tokens.get(operatorToken.kind) ?? "";
      if (token === "=") record(left, right);
      else if (token.endsWith("=") && !/^([=!]=+|[<>]=)$/.test(token)) record(left, node);
    } else if (node.kind === K.PrefixUnaryExpression || node.kind === K.PostfixUnaryExpression) {
      const { operator, operand } = node as TS.PrefixUnaryExpression;
      if (operator === K.PlusPlusToken || operator === K.MinusMinusToken) record(operand, node);
    } else if (node.kind === K.ForOfStatement) {
      const { initializer, expression } = node as TS.ForOfStatement;
      if (initializer.kind !== K.VariableDeclarationList) record(initializer, expression);
    } else if (node.kind === K.CallExpression) {
      const { expression, arguments: values } = node as TS.CallExpression;
      if (isMember(K, expression) && ADDERS.has(nameOf(K, expression) ?? "")) {
        for (const value of values) record(expression.expression, value, true);
      }
    }
  });
  return byName;
}

/**
 * Whether a function that declares its return type assigns something that other files' values can come from.
 * If not, the bodies of such functions are of no concern to those files. Only names are compared.
 */
export function assignsFromSealedCode(
  kinds: Kinds,
  file: TS.SourceFile,
  within: readonly Span[] = [{ start: 0, end: file.end }],
): boolean {
  const K = kinds.SyntaxKind;
  const slots = [
    K.VariableDeclaration,
    K.BindingElement,
    K.Parameter,
    K.PropertyDeclaration,
    K.PropertyAssignment,
    K.ShorthandPropertyAssignment,
  ];
  const names = new Set<string | undefined>();
  const sealed: Node[] = [];
  walk(file, (node) => {
    const { type } = node as TS.VariableDeclaration;
    // Whether a narrowing of a variable can go stale depends on its assignments too.
    if (slots.includes(node.kind) && (!type || node.kind === K.VariableDeclaration))
      names.add(nameOf(K, node));
    return !(type && isFunction(K, node) && sealed.push(node));
  });
  const isSealed = ({ target }: Write): boolean =>
    within.some(({ start, end }) => start <= target.pos && target.end <= end) &&
    sealed.some(({ pos, end }) => pos <= target.pos && target.end <= end);
  return [...indexWrites(K, file)].some(([name, writes]) => names.has(name) && writes.some(isSealed));
}

/** The symbol that a name, a member or the `a` of `{ a }` refers to. */
export function referentOf(queries: Queries, node: Node): TS.Symbol | undefined {
  if (node.kind !== queries.ts.SyntaxKind.ShorthandPropertyAssignment) return queries.symbolAt(node);
  const symbol = queries.checker.getShorthandAssignmentValueSymbol(node);
  return symbol && queries.targetOf(symbol);
}

/** The targets inside a destructuring assignment's target. Nothing, for a name or a member. */
function patternParts(K: typeof TS.SyntaxKind, target: Node): readonly Node[] | undefined {
  switch (target.kind) {
    case K.ArrayLiteralExpression:
      return (target as TS.ArrayLiteralExpression).elements;
    case K.ObjectLiteralExpression:
      return (target as TS.ObjectLiteralExpression).properties;
    case K.PropertyAssignment:
      return [(target as TS.PropertyAssignment).initializer];
    case K.BinaryExpression:
      return [(target as TS.BinaryExpression).left];
    case K.SpreadElement:
    case K.SpreadAssignment:
      return [(target as TS.SpreadElement).expression];
    default:
      return undefined;
  }
}
