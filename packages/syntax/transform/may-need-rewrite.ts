import {
  mayDefineOperators,
  mayHoldDirective,
  mayHoldOperatorCall,
  type ResolvedOptions,
} from "../../compiler";
import type { Covers, Token } from "../../runtime";

/** The tokens at which the scan stops. */
type Unskipped =
  `${"-" | "+" | "*" | "/" | "%" | "^" | "~" | "<" | ">"}${string}` | "&" | "&=" | "|" | "|=" | "==" | "!=";
export type NoOperatorIsSkipped = Covers<Token, Unskipped>;

/** The pieces of source text that are certainly no overloadable operator. */
const HARMLESS = new RegExp(
  [
    /^#!.*/,
    /[^-+*/%&|^~<>=!"'`\\]+/,
    /[=!]==|=>|[=!](?!=)|&&|\|\|/,
    /\*\s*(?:as\s+[\w$]+\s+)?from[ \t]*(?=["'])/,
    /\/\/.*|\/\*[^]*?\*\//,
    /"[^"\\]*(?:\\[^][^"\\]*)*"/,
    /'[^'\\]*(?:\\[^][^'\\]*)*'/,
    /`[^`\\$]*`/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "y",
);

/**
 * Whether a file has to be parsed. False only if it has no operator to rewrite, no key, no directive and no need of an alarm.
 * The scan gives up at the first `/`, `<` or template with code, so it never has to tell where a regular
 * expression, JSX or a template ends.
 */
export function mayNeedRewrite(code: string, { scope, uncompiled }: ResolvedOptions): boolean {
  if (code.includes("Symbol")) return true;
  if (uncompiled !== "ignore" && mayDefineOperators(code)) return true;
  const isRewritten =
    scope === "directive" ? code.includes("\\u") : mayHoldOperator(code) || mayHoldOperatorCall(code);
  return isRewritten || mayHoldDirective(code);
}

function mayHoldOperator(code: string): boolean {
  HARMLESS.lastIndex = 0;
  while (HARMLESS.lastIndex < code.length) if (!HARMLESS.test(code)) return true;
  return false;
}
