import type TS from "typescript";
import { PRAGMA } from "../../compiler";

/** Keeps a licence or a pragma above the file's first statement, where later tools look for it. */
export function movePragmas(
  ts: typeof TS,
  file: TS.SourceFile,
  from: TS.Statement | undefined,
  to: TS.Statement,
): void {
  const { text } = file;
  const comments = from?.pos === 0 ? (ts.getLeadingCommentRanges(text, 0) ?? []) : [];
  // The compiler itself leaves at the top what comes before the first blank line.
  const header = comments.findIndex(({ end }) => /^[ \t]*\r?\n\s*\n/.test(text.slice(end, end + 200))) + 1;
  const moved = comments.slice(
    header,
    comments.findLastIndex(({ pos, end }) => PRAGMA.test(text.slice(pos, end))) + 1,
  );
  for (const { kind, pos, end } of moved) {
    const closing = kind === ts.SyntaxKind.MultiLineCommentTrivia ? 2 : 0;
    ts.addSyntheticLeadingComment(to, kind, text.slice(pos + 2, end - closing), true);
  }
  // A statement's first modifier, or first name, would print them too.
  for (
    let node: TS.Node | undefined = from;
    moved.length && node?.pos === 0;
    node = node.forEachChild((child) => child)
  )
    ts.setCommentRange(node, { pos: moved.at(-1)!.end, end: node.end });
}
