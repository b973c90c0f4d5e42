import type TS from "typescript";
import type { Token } from "../../runtime";

type KindName = keyof typeof TS.SyntaxKind;

/** Every operator of the table, and the others that the analysis tells apart or the lowering writes. */
const KINDS = {
  "+": "PlusToken",
  "+=": "PlusEqualsToken",
  "-": "MinusToken",
  "-=": "MinusEqualsToken",
  "*": "AsteriskToken",
  "*=": "AsteriskEqualsToken",
  "/": "SlashToken",
  "/=": "SlashEqualsToken",
  "%": "PercentToken",
  "%=": "PercentEqualsToken",
  "**": "AsteriskAsteriskToken",
  "**=": "AsteriskAsteriskEqualsToken",
  "&": "AmpersandToken",
  "&=": "AmpersandEqualsToken",
  "|": "BarToken",
  "|=": "BarEqualsToken",
  "^": "CaretToken",
  "^=": "CaretEqualsToken",
  "<<": "LessThanLessThanToken",
  "<<=": "LessThanLessThanEqualsToken",
  ">>": "GreaterThanGreaterThanToken",
  ">>=": "GreaterThanGreaterThanEqualsToken",
  ">>>": "GreaterThanGreaterThanGreaterThanToken",
  ">>>=": "GreaterThanGreaterThanGreaterThanEqualsToken",
  "==": "EqualsEqualsToken",
  "!=": "ExclamationEqualsToken",
  "<": "LessThanToken",
  "<=": "LessThanEqualsToken",
  ">": "GreaterThanToken",
  ">=": "GreaterThanEqualsToken",
  "~": "TildeToken",
  "++": "PlusPlusToken",
  "--": "MinusMinusToken",
  "=": "EqualsToken",
  "===": "EqualsEqualsEqualsToken",
  "!==": "ExclamationEqualsEqualsToken",
  "!": "ExclamationToken",
  ",": "CommaToken",
  "&&": "AmpersandAmpersandToken",
  "&&=": "AmpersandAmpersandEqualsToken",
  "||": "BarBarToken",
  "||=": "BarBarEqualsToken",
  in: "InKeyword",
  instanceof: "InstanceOfKeyword",
  "??": "QuestionQuestionToken",
  "??=": "QuestionQuestionEqualsToken",
} satisfies Record<Token, KindName> & Record<string, KindName>;

/** The text of each operator token, by its kind in one version of the compiler. */
export function tokenTexts(kinds: typeof TS.SyntaxKind): Map<TS.SyntaxKind, string> {
  return new Map(Object.entries(KINDS).map(([text, name]) => [kinds[name], text]));
}
