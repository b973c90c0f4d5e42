// Expressions as text, with the parentheses that their precedence needs.
import type { Chunk } from "./Splicer";

/** An expression, and how tightly it binds. An operator's own operands need no finer scale than this. */
export interface Code {
  readonly chunks: readonly Chunk[];
  readonly binds: "primary" | "unary" | "test" | "loose" | "sequence";
}

const TESTS = new Set(["===", "!==", "&&"]);

export function code(binds: Code["binds"], ...chunks: Chunk[]): Code {
  return { binds, chunks };
}

/** An expression, in parentheses unless it is primary or binds in one of the `allowed` ways. */
export function within({ chunks, binds }: Code, ...allowed: Code["binds"][]): Chunk {
  return binds === "primary" || allowed.includes(binds) ? chunks : ["(", chunks, ")"];
}

/** An expression where a comma would end it. */
export function element(expression: Code): Chunk {
  return within(expression, "unary", "test", "loose");
}

export function separated(chunks: readonly Chunk[], separator = ", "): Chunk {
  return chunks.map((chunk, index) => (index ? [separator, chunk] : chunk));
}

export function binaryCode(token: string, left: Code, right: Code): Code {
  if (token === "=") return code("loose", left.chunks, " = ", element(right));
  const allowed: Code["binds"][] = token === "&&" ? ["unary", "test"] : token === "**" ? [] : ["unary"];
  return code(
    TESTS.has(token) ? "test" : "loose",
    within(left, ...allowed),
    ` ${token} `,
    within(right, ...allowed),
  );
}
