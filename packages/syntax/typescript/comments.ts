import type TS from "typescript";
import type { Span } from "../../compiler";

const COMMENT = /\s*(#!.*|\/\/.*|\/\*[^]*?\*\/)/y;

/** TypeScript keeps no list of comments. A node's `pos` is where the token before it ends, so they follow from there. */
export function commentsIn(K: typeof TS.SyntaxKind, file: TS.SourceFile): Span[] {
  const nodes: TS.Node[] = [file];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  const gaps = new Set(nodes.filter(({ kind, pos }) => pos >= 0 && kind !== K.JsxText).map(({ pos }) => pos));
  const comments: Span[] = [];
  for (const gap of gaps) {
    COMMENT.lastIndex = gap;
    for (let match; (match = COMMENT.exec(file.text));)
      comments.push({ start: COMMENT.lastIndex - match[1].length, end: COMMENT.lastIndex });
  }
  return comments;
}
