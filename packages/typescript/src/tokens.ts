import type TS from "typescript";

type KindName = keyof typeof TS.SyntaxKind;

/** TypeScript names a token by its characters: `>>=` is `GreaterThanGreaterThanEqualsToken`. */
const CHARACTERS: Record<string, string> = {
  Plus: "+",
  Minus: "-",
  Asterisk: "*",
  Slash: "/",
  Percent: "%",
  Ampersand: "&",
  Bar: "|",
  Caret: "^",
  Tilde: "~",
  LessThan: "<",
  GreaterThan: ">",
  Equals: "=",
  Exclamation: "!",
  Question: "?",
  Comma: ",",
};
const CHARACTER = new RegExp(Object.keys(CHARACTERS).join("|"), "g");
const OPERATOR_TOKEN = new RegExp(`^(${CHARACTER.source})+Token$`);

/** The text of each operator token, by its kind in one version of the compiler. */
export function tokenTexts(kinds: typeof TS.SyntaxKind): Map<TS.SyntaxKind, string> {
  const names = Object.keys(kinds).filter((name) => OPERATOR_TOKEN.test(name)) as KindName[];
  return new Map(
    names.map((name) => [
      kinds[name],
      name.replace("Token", "").replace(CHARACTER, (word) => CHARACTERS[word]),
    ]),
  );
}
