import type TS from "typescript";
import type { Layout, Span } from "../../compiler";
import { countDirectives, type Kinds } from "./reader";

type Node = TS.Node;

/** Shows the text builder where the nodes of a TypeScript file stand. */
export function createLayout({ SyntaxKind: K }: Kinds, file: TS.SourceFile): Layout<Node> {
  const span = (node: Node): Span => ({ start: node.getStart(file), end: node.end });
  const lastDirective = (statements: readonly Node[]): Span | undefined => {
    const count = countDirectives(K, statements);
    return count ? span(statements[count - 1]) : undefined;
  };

  return {
    span,
    operandBefore(site) {
      if (site.kind === K.BinaryExpression) return (site as TS.BinaryExpression).left;
      return site.kind === K.PostfixUnaryExpression ? (site as TS.PostfixUnaryExpression).operand : undefined;
    },
    property: (member) => (member as TS.PropertyAccessExpression).name,
    bodyOfWith: (node) => (node as TS.WithStatement).statement,
    membersStart: (type) => (type as TS.ClassDeclaration).members.pos,
    body(owner) {
      if (!owner)
        return {
          span: { start: 0, end: file.end },
          hasBraces: false,
          lastDirective: lastDirective(file.statements),
        };
      const body = (owner as TS.FunctionLikeDeclaration).body!;
      const hasBraces = body.kind === K.Block;
      return {
        span: span(body),
        hasBraces,
        lastDirective: lastDirective(hasBraces ? (body as TS.Block).statements : []),
      };
    },

    isPostfix: ({ kind }) => kind === K.PostfixUnaryExpression,
    maybeSequence: ({ kind }) => kind === K.BinaryExpression,
    encloses: ({ kind }) => kind === K.ExpressionStatement || kind === K.ParenthesizedExpression,
    endOfTokenBefore(node) {
      while (node.kind !== K.ExpressionStatement && node.parent?.pos === node.pos) node = node.parent;
      return node.kind === K.ExpressionStatement && node.pos > 0 ? node.pos : undefined;
    },
  };
}
