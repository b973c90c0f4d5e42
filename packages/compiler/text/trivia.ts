// Looking past white space and comments in source text. No pattern has anything after its loop, so none backtracks.
import { PRAGMA } from "../neighbours/pragmas";

const TRIVIA = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y;

export function skipTrivia(text: string, position: number): number {
  TRIVIA.lastIndex = position;
  TRIVIA.test(text);
  return TRIVIA.lastIndex;
}

/** Where the operator starts that follows an operand, past its closing parentheses. */
export function operatorAfter(text: string, operandEnd: number): number {
  let position = skipTrivia(text, operandEnd);
  while (text[position] === ")") position = skipTrivia(text, position + 1);
  return position;
}

/** `x++` ends a statement before a bracket on the next line. A call in its place would not. */
export function needsSemicolon(text: string, postfixEnd: number): boolean {
  return /[([`]/.test(text.charAt(skipTrivia(text, postfixEnd)));
}

/** Where a file's header ends: its shebang, `///` directives, and the comments that a blank line follows. */
export function headerEnd(text: string): number {
  const part = /\s*(#!.*|\/\*[^]*?\*\/|\/\/.*)[ \t]*(\r?\n(\s*\n)?)?/y;
  let end = 0;
  for (let match = part.exec(text); match; match = part.exec(text)) {
    if (match[3] || /^(#!|\/\/\/)/.test(match[1])) end = part.lastIndex;
  }
  return end;
}

/** The same, on to the last licence or pragma, which other tools look for before the first statement. */
export function pragmasEnd(text: string): number {
  const comment = /\s*(\/\*[^]*?\*\/|\/\/.*)/y;
  let end = (comment.lastIndex = headerEnd(text));
  for (let match = comment.exec(text); match; match = comment.exec(text)) {
    if (PRAGMA.test(match[1])) end = comment.lastIndex;
  }
  const space = /\s*/y;
  space.lastIndex = end;
  space.test(text);
  return space.lastIndex;
}
