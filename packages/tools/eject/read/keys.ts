// Which operators a project overloads at all. The others are ordinary code wherever they stand.
import { keyNames } from "../../../compiler";
import { ADDS_TEXT } from "./Doubts";

/** These can give a class any operator, in ways that are not read here. */
const ANY_KEY =
  /\bdefineOperator\b|["']symops\/adapt["']|\bSymbol\.for\(\s*["'](reverse |minus|plus|[^\w"']+["'])|\}\s*=\s*Symbol\b(?![.(])/;
const KEY = /\bSymbol\s*(?:\.\s*|\[\s*["'])(\w+)/g;
/** A method for `+` whose parameter has no type, or one that may take a string. */
const TAKES_TEXT = /\bSymbol\.add(Assign)?\][^(]*\((\s*\w+\s*\)|[^)]*\b(string|any|unknown)\b)/;

/** The keys that these texts mention. `isTyped` says whether the declarations of what they import are among them. */
export function keysIn(texts: Iterable<string>, isTyped: boolean): string[] {
  return [...texts].flatMap((text) => {
    const adapts = !isTyped && /["']symops\/(?!vite|rollup|webpack|esbuild|babel|eslint|jest)/.test(text);
    const keys = adapts || ANY_KEY.test(text) ? [...keyNames] : keysNamedIn(text);
    return TAKES_TEXT.test(text) ? [...keys, ADDS_TEXT] : keys;
  });
}

function keysNamedIn(text: string): string[] {
  return [...text.matchAll(KEY)].map(([, name]) => name).filter((name) => keyNames.has(name));
}
