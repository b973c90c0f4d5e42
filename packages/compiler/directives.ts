import type { Span } from "./host/layout";
import { DIRECTIVES_OF_OTHER_COMPILERS } from "./neighbours/all";
import { skipTrivia } from "./text/trivia";

const USE_OPERATORS = "use operators";
const USE_NATIVE = "use native operators";

/** Whether operators are rewritten under these directives, given whether they are outside them. */
export function isEnabled(directives: readonly string[], outside: boolean): boolean {
  if (directives.includes(USE_NATIVE)) return false;
  if (directives.includes(USE_OPERATORS)) return true;
  return outside && !directives.some((each) => DIRECTIVES_OF_OTHER_COMPILERS.has(each));
}

const MOST_TYPOS = 2;

/** The directive of ours that a string is, or is nearly spelt as. */
export function meantDirective(text: string): string | undefined {
  if (text.length > 2 * USE_NATIVE.length) return undefined;
  const letters = text.toLowerCase().replace(/[^a-z]/g, "");
  if (/^use(ops|symops|(operators?)?overload(s|ing|edoperators))$/.test(letters)) return USE_OPERATORS;
  if (/^usenative(ops)?$/.test(letters)) return USE_NATIVE;
  return [USE_OPERATORS, USE_NATIVE].find((each) => isWithin(letters, each.replaceAll(" ", ""), MOST_TYPOS));
}

/** Whether a file has a string that `meantDirective` knows. It needs no parser. */
export function mayHoldDirective(code: string): boolean {
  for (const [, text] of code.matchAll(/["'`]([\w :.-]{7,40})(?=["'`])/g))
    if (meantDirective(text)) return true;
  return false;
}

/** Whether so many insertions, deletions and replacements can turn one word into another. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  if (a === b || !edits) return a === b;
  let same = 0;
  while (a[same] === b[same]) same++;
  const [restA, restB] = [a.slice(same), b.slice(same)];
  return [
    [restA.slice(1), restB],
    [restA, restB.slice(1)],
    [restA.slice(1), restB.slice(1)],
  ].some(([x, y]) => isWithin(x, y, edits - 1));
}

const NATIVE_COMMENT = /^\/[/*]\s*symops:\s*native\b/;

/** Where the code starts that follows each `// symops: native`. `findComments` asks the parser. */
export function nativeStarts(text: string, findComments: () => readonly Span[]): Set<number> {
  const comments = text.includes("symops:") ? findComments() : [];
  const ours = comments.filter(({ start, end }) => NATIVE_COMMENT.test(text.slice(start, end)));
  return new Set(ours.map(({ end }) => skipTrivia(text, end)));
}

/** Whether a file may ask for native operators somewhere. */
export function saysNative(text: string): boolean {
  return text.includes(USE_NATIVE) || /symops:\s*native/.test(text);
}
