// How a file is written, so that added code looks like it.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type SourceCode = Readonly<TSESLint.SourceCode>;

export interface Style {
  readonly lineBreak: string;
  readonly quote: string;
}

export function styleOf({ text, ast }: SourceCode): Style {
  return {
    lineBreak: /\r?\n/.exec(text)?.[0] ?? "\n",
    quote: ast.tokens.find(({ type }) => type === "String")?.value[0] ?? '"',
  };
}

/** Adds lines below a node, after any comment on its last line. */
export function linesAfter(
  sourceCode: SourceCode,
  node: TSESTree.Node,
  lines: readonly string[],
): TSESLint.RuleFix {
  const comment = sourceCode
    .getCommentsAfter(node)
    .findLast(({ loc }) => loc.start.line === node.loc.end.line);
  const [, end] = (comment ?? node).range;
  return { range: [end, end], text: ["", ...lines].join(styleOf(sourceCode).lineBreak) };
}
