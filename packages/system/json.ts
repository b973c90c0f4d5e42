import type { ParseError } from "jsonc-parser";
import { placeIn, SymopsError } from "../compiler";
import { digest } from "./cache";

/** It takes comments and trailing commas. An empty text counts as `{}`. */
export function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The library is slower to load and to run, but takes more, and says where a mistake is.
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on demand
  const { parse, printParseErrorCode } = require("jsonc-parser") as typeof import("jsonc-parser");
  const errors: ParseError[] = [];
  const lenient = { allowTrailingComma: true, allowEmptyContent: true };
  const value: unknown = parse(text, errors, lenient);
  if (!errors.length) return value === undefined ? {} : value;
  const [{ offset, error }] = errors;
  throw new SymopsError(`${placeIn(path, text, offset)}: not valid JSON (${printParseErrorCode(error)}).`);
}

/** A key for a cache, which differs whenever these values do as JSON. */
export function cacheKey(...values: unknown[]): string {
  return digest(JSON.stringify(values)).slice(0, 32);
}
