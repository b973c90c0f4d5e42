import type TS from "typescript";
import type { Span } from "../../compiler";
import { isJavaScript, type Kinds, walk } from "../../syntax";

type Node = TS.Node;

const CAST_COMMENT = /^\/\*\*[\s*]*@(type|satisfies)\b/;

/** A file's text and its tree, as the user wrote them. */
export class EjectedSource {
  readonly K: typeof TS.SyntaxKind;
  readonly isJavaScript: boolean;
  private parents: Map<Node, Node> | undefined;

  constructor(
    kinds: Kinds,
    readonly tree: TS.SourceFile,
    readonly text: string,
  ) {
    this.K = kinds.SyntaxKind;
    this.isJavaScript = isJavaScript(tree.fileName);
  }

  get lineBreak(): string {
    return /\r\n|\n|\r/.exec(this.text)?.[0] ?? "\n";
  }

  /** A tree that no checker has seen has no parents of its own. */
  parentOf(node: Node): Node {
    if (!this.parents) {
      const parents = (this.parents = new Map());
      const adopt = (parent: Node): void => parent.forEachChild((child) => void parents.set(child, parent));
      adopt(this.tree);
      walk(this.tree, adopt);
    }
    return this.parents.get(node)!;
  }

  /** In JavaScript, it starts with the comment that casts its first parenthesis. */
  spanOf(node: Node): Span {
    const start = node.getStart(this.tree);
    if (!this.isJavaScript || this.text[start] !== "(") return { start, end: node.end };
    const before = this.text.slice(node.pos, start).trimEnd();
    const comment = before.endsWith("*/") ? before.lastIndexOf("/*") : -1;
    const isCast = comment >= 0 && CAST_COMMENT.test(before.slice(comment));
    return { start: isCast ? node.pos + comment : start, end: node.end };
  }

  textOf(node: Node): string {
    const { start, end } = this.spanOf(node);
    return this.text.slice(start, end);
  }

  /** The white space at the start of the line that a position is on. */
  indentAt(position: number): string {
    const line = this.text.slice(this.text.lastIndexOf("\n", position - 1) + 1, position);
    return /^[ \t]*/.exec(line)![0];
  }

  /** Whether it is a pair of parentheses that only groups, and holds no comment or line break beside its expression. */
  isPlainGroup(node: Node): node is TS.ParenthesizedExpression {
    if (node.kind !== this.K.ParenthesizedExpression) return false;
    const { start, end } = this.spanOf(node);
    if (this.text[start] !== "(") return false;
    const inner = this.spanOf((node as TS.ParenthesizedExpression).expression);
    return /^\( *\)$/.test(this.text.slice(start, inner.start) + this.text.slice(inner.end, end));
  }

  /** Whether it gives the value of the expression inside it: parentheses, `!`, a cast or `satisfies`. */
  isWrapper(node: Node): node is TS.ParenthesizedExpression {
    const { K } = this;
    return [
      K.ParenthesizedExpression,
      K.NonNullExpression,
      K.AsExpression,
      K.TypeAssertionExpression,
      K.SatisfiesExpression,
    ].includes(node.kind);
  }

  bare(node: Node): Node {
    return this.isWrapper(node) ? this.bare(node.expression) : node;
  }
}

/** The outermost expression with this span. Nothing, if there is none. */
export function nodeAt(root: TS.SourceFile, { start, end }: Span, K: EjectedSource["K"]): Node | undefined {
  let node: Node | undefined = root;
  while (node) {
    node = node.forEachChild((child) => (child.pos <= start && end <= child.end ? child : undefined));
    const isWhole = node?.end === end && node.getStart(root) >= start;
    if (isWhole && node!.kind !== K.ExpressionStatement) return node;
  }
  return undefined;
}
