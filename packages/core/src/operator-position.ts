const TRIVIA = /(?:\s|\)|\/\*[^]*?\*\/|\/\/.*)*/y;

/** Where the operator starts that follows an operand, past its closing parentheses and any comments. */
export function operatorAfter(text: string, operandEnd: number): number {
  TRIVIA.lastIndex = operandEnd;
  TRIVIA.test(text);
  return TRIVIA.lastIndex;
}
