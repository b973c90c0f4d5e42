// Some rules mend code by swapping one operator for another that means the same on primitives.
import type { Linter } from "eslint";
import { lineStarts, type Span } from "../../compiler";

const SWAP_OPERATORS = new Set<string | null>([
  // a == b  →  a === b
  "eqeqeq",
  // +a  →  Number(a)
  "no-implicit-coercion",
  // a == b ? false : true  →  a != b
  "no-unneeded-ternary",
  // a = a + b  →  a += b
  "operator-assignment",
  // a + "!"  →  `${a}!`
  "prefer-template",
  // 1 < a  →  a > 1
  "yoda",
]);

/** Math.pow(a, b)  →  a ** b, where no operator stands yet. The types refuse an object there. */
const MAKES_OPERATOR = "prefer-exponentiation-operator";

export function spanOf(
  { line, column, endLine = line, endColumn = column }: Linter.LintMessage,
  starts: readonly number[],
): Span {
  return { start: starts[line - 1] + column - 1, end: starts[endLine - 1] + endColumn - 1 };
}

/** Keeps each finding, without its fix if that touches one of the operators that may be overloaded. */
export function withoutUnsafeFixes(
  messages: Linter.LintMessage[],
  source: string,
  doubtful: () => readonly Span[],
  hasTypes: boolean,
): Linter.LintMessage[] {
  const starts = lineStarts(source);
  const isUnsafe = (message: Linter.LintMessage): boolean => {
    if (!SWAP_OPERATORS.has(message.ruleId)) return message.ruleId === MAKES_OPERATOR && !hasTypes;
    const { start, end } = spanOf(message, starts);
    return doubtful().some((token) => start <= token.start && token.end <= end);
  };
  return messages.map((message) =>
    isUnsafe(message) ? { ...message, fix: undefined, suggestions: undefined } : message,
  );
}
