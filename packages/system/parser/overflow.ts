import { placeIn, SymopsError } from "../../compiler";
import { placeDeeperThan } from "./deep";

/** Babel and TypeScript work by recursion, and have stack enough for this many levels. */
export const SAFE_DEPTH = 200;

/** For a stack overflow, an error with the place of the deepest code in these files. Any other error is given back. */
export function explainOverflow(
  error: unknown,
  files: readonly { fileName: string; text: string }[],
): unknown {
  if (!(error instanceof RangeError && error.message.includes("call stack"))) return error;
  for (let depth = 8 * SAFE_DEPTH; depth >= SAFE_DEPTH; depth /= 2) {
    for (const { fileName, text } of files) {
      const position = placeDeeperThan(depth, text);
      if (position === undefined) continue;
      return new SymopsError(
        `${placeIn(fileName, text, position)}: this code is nested too deeply to compile. Move a part of it into a variable.`,
      );
    }
  }
  return error;
}
