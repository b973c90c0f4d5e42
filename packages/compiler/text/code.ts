// Expressions as text, with the parentheses that their precedence needs.
import type { Chunk } from "./Splicer";

/** An expression, with its precedence. Five levels are enough for the code that the lowering writes. */
export interface Code {
  readonly chunks: Chunk;
  readonly binds: "primary" | "unary" | "test" | "loose" | "sequence";
}

const TESTS = new Set(["===", "!==", "&&"]);

export function code(binds: Code["binds"], chunks: Chunk): Code {
  return { binds, chunks };
}

/** One chunk after another. Most of the output is new text, which is far cheaper to keep as one string. */
export function concat(first: Chunk, second: Chunk, third: Chunk = ""): Chunk {
  if (typeof second !== "string" || (typeof first !== "string" && typeof third !== "string"))
    return [first, second, third];
  if (typeof first !== "string") return [first, second + (third as string)];
  return typeof third === "string" ? first + second + third : [first + second, third];
}

/** The precedence of each kind of expression. */
const TIGHTNESS = { primary: 4, unary: 3, test: 2, loose: 1, sequence: 0 };

/** An expression, in parentheses unless it binds at least as tightly as `loosest`. */
export function within({ chunks, binds }: Code, loosest: Code["binds"] = "primary"): Chunk {
  return binds === "primary" || TIGHTNESS[binds] >= TIGHTNESS[loosest] ? chunks : concat("(", chunks, ")");
}

/** An expression where a comma would end it. */
export function element(expression: Code): Chunk {
  return within(expression, "loose");
}

export function separated(chunks: readonly Chunk[], separator = ", "): Chunk {
  let all = chunks.length ? chunks[0] : "";
  for (let index = 1; index < chunks.length; index++) all = concat(all, separator, chunks[index]);
  return all;
}

export function binaryCode(token: string, left: Code, right: Code): Code {
  if (token === "=") return code("loose", concat(left.chunks, " = ", element(right)));
  const loosest = token === "&&" ? "test" : token === "**" ? "primary" : "unary";
  return code(
    TESTS.has(token) ? "test" : "loose",
    concat(within(left, loosest), ` ${token} `, within(right, loosest)),
  );
}
