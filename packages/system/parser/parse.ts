import { type Span, SymopsError } from "../../compiler";
import { DEEPEST, parseInThread, placeDeeperThan, SHALLOW } from "./deep";
import type { ESTree, Program } from "./nodes";

export type Parser = typeof ESTree;

export interface ParseFailure {
  readonly reason: string;
  /** In UTF-16 units. */
  readonly position: number;
}

const DEEPEST_WITHOUT_THREADS = 5_000;

/** Errors that leave the tree whole, in code that a host may accept. The host has the last word on that. */
const TOLERATED =
  /^(A 'return' statement can only be used|Unexpected new\.target|Expression must be enclosed in parentheses to be used as a decorator)/;

let loaded: Parser | Error | undefined;

/** The parser, or why it cannot be loaded: it is an ES module, with a binary for each platform. */
export function loadParser(): Parser | Error {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the failure is an answer
    return (loaded ??= require("oxc-parser") as Parser);
  } catch (error) {
    return (loaded = error as Error);
  }
}

/** For a place where `require` cannot load an ES module. */
export async function importParser(): Promise<void> {
  loaded = await import("oxc-parser").catch((error: Error) => error);
}

export function requireParser(file: string): Parser {
  const parser = loadParser();
  if ("parseSync" in parser) return parser;
  throw new SymopsError(`cannot load oxc-parser to read ${file}: ${parser.message}`, { cause: parser });
}

const results = new WeakMap<object, ESTree.ParseResult>();

/** The comments of a program that `parse` has given. */
export function commentsOf(program: object): readonly Span[] {
  return results.get(program)!.comments;
}

/** JavaScript is read with JSX. Parentheses are nodes, as they are in TypeScript's trees. */
export function parse(
  parser: Parser,
  code: string,
  language: "js" | "ts" | "tsx",
  sourceType: "module" | "unambiguous",
): Program | ParseFailure {
  const lang = language === "js" ? "jsx" : language;
  const options = { lang, sourceType, preserveParens: true } as const;
  // Only Node gives a thread the stack that is asked for.
  const hasThreads = !process.versions.bun && !process.versions.deno;
  const limit = hasThreads ? DEEPEST : DEEPEST_WITHOUT_THREADS;
  const isDeep = placeDeeperThan(SHALLOW, code) !== undefined;
  const position = isDeep ? placeDeeperThan(limit, code) : undefined;
  if (position !== undefined) {
    const reason = `this code is more than ${limit} operators and brackets deep, which is the limit of symops. Split it into several statements, or put the file in "exclude".`;
    return { reason, position };
  }
  const result = isDeep && hasThreads ? parseInThread(code, options) : parseFast(parser, code, options);
  const { program, errors } = result;
  results.set(program, result);
  // After an error that it cannot get past, the parser gives an empty tree.
  const serious = errors.find(({ message, severity }) => severity === "Error" && !TOLERATED.test(message));
  const error = serious ?? (program.body.length ? undefined : errors[0]);
  return error ? { reason: error.message, position: error.labels[0]?.start ?? 0 } : program;
}

function parseFast(parser: Parser, code: string, options: ESTree.ParserOptions): ESTree.ParseResult {
  if (parser.rawTransferSupported()) {
    try {
      return parser.parseSync("", code, { ...options, rawTransfer: true });
    } catch {
      // Reading the parser's own memory takes gigabytes of address space, and a stack as deep as the tree.
      // The way through JSON needs neither, and any other failure comes again there.
    }
  }
  return parser.parseSync("", code, options);
}
