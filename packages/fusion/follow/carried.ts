// Compiled code carries its formulas in a string, so that those who use a published library can fuse with them:
//
//   symops$<hash>={name:Vec,create:[2,[set,0,x,1],…
//
// It is JSON without quotes, in characters that no tool escapes, so a search finds it in any bundle. What comes before
// the `=` is the stamp's name. A reader skips a text whose hash is not the one that it computes, so a change of the
// format or of what a formula means must change `FORMAT`.
import { STAMP_PREFIX as PREFIX } from "../../compiler";
import type { Definition } from "./formula";

const FORMAT = "3";
const CARRIED = /symops\$[0-9a-z]+=(\{[^\s"'`\\]+\})/g;

/** A definition, with the name of the stamp that vouches for it at run time. */
export interface Stamped<D extends Definition = Definition> {
  readonly definition: D;
  readonly stamp: string;
  readonly text: string;
  /** False for a class that only its own file can fuse with. */
  readonly isPublic?: boolean;
  /** For a class that symops has not compiled: the `sourceKey` of each method, by its name in the record, to which it is added. */
  readonly sourceKeys?: Readonly<Record<string, string>>;
}

export function stamped<D extends Definition>(definition: D): Stamped<D> {
  const body = print(definition);
  const stamp = PREFIX + hash(FORMAT + body);
  return { definition, stamp, text: `${stamp}=${body}` };
}

export function carriesFormulas(code: string): boolean {
  return code.includes(PREFIX) && code.search(CARRIED) >= 0;
}

/** The same text, of the same length, in which this stamp vouches for nothing. */
export function withoutStamp(code: string, { text }: Stamped): string {
  return code.replaceAll(text, () => text.replace("$", "_"));
}

export function carriedBy(code: string): Stamped[] {
  if (!code.includes(PREFIX)) return [];
  return [...code.matchAll(CARRIED)]
    .filter(([text, body]) => text === `${PREFIX}${hash(FORMAT + body)}=${body}`)
    .map(([, body]) => stamped(JSON.parse(body.replace(/[^[\]{},:]+/g, wordAsJson)) as Definition));
}

function print(value: unknown): string {
  if (typeof value === "number") return String(value);
  if (typeof value === "string") return value.replace(/^\d|[^\w#.+\-*/=!&|^?~]/g, escape) || "%";
  if (!Array.isArray(value))
    return `{${Object.entries(value as object).map((entry) => entry.map(print).join(":"))}}`;
  // A stop's reason is left out. It has several words, as no name in a list does.
  return value[0] === "stop" && /^\w+ /.test(value[1]) ? "[stop]" : `[${value.map(print)}]`;
}

const escape = (character: string): string => `%${character.charCodeAt(0).toString(36)};`;

function wordAsJson(word: string): string {
  if (/^\d/.test(word)) return word;
  const unescape = (_: string, code: string): string => String.fromCharCode(parseInt(code, 36));
  return JSON.stringify(word === "%" ? "" : word.replace(/%(\w+);/g, unescape));
}

/** FNV-1a, of 64 bits. */
function hash(text: string): string {
  let sum = 0xcbf29ce484222325n;
  for (let index = 0; index < text.length; index++)
    sum = BigInt.asUintN(64, (sum ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n);
  return sum.toString(36);
}
