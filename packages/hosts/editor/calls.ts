import type TS from "typescript";
import { walk } from "../../syntax";

/** Where the arguments of the user's innermost call around a position start, or 0 if it is in no call. */
export function argumentsAround(K: typeof TS.SyntaxKind, file: TS.SourceFile, position: number): number {
  let start = 0;
  walk(file, (node) => {
    if (position <= node.pos || position > node.end) return false;
    if (node.kind !== K.CallExpression && node.kind !== K.NewExpression) return true;
    const list = (node as TS.NewExpression).arguments;
    const isPast = position === node.end && file.text[node.end - 1] === ")" && !!list && list.end < node.end;
    if (list && list.pos <= position && !isPast) start = Math.max(start, list.pos);
    return true;
  });
  return start;
}
