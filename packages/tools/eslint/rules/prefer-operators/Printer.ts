// Writes calls as operators. The operands keep their text, and every comment stays.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Conversion } from "./Conversion";
import { needsThemAsOperand, needsThemAt, writtenAs, type WrittenOperator } from "./parentheses";

type Node = TSESTree.Node;
type Range = readonly [start: number, end: number];

const operatorOf = ({ token, right }: Conversion): WrittenOperator => ({ token, isUnary: !right });

/** Joins two pieces of code, with a space where their ends would run into one token. */
export function join(before: string, after: string): string {
  const runsOn = /^([\p{ID_Continue}$]{2}|\+\+|--)$/u.test(before.slice(-1) + after.slice(0, 1));
  return runsOn ? `${before} ${after}` : before + after;
}

export class Printer {
  private readonly byNode: ReadonlyMap<Node, Conversion>;
  /** By their start, the outer of two first. */
  private readonly inOrder: readonly Conversion[];

  constructor(
    private readonly sourceCode: Readonly<TSESLint.SourceCode>,
    conversions: readonly Conversion[],
  ) {
    this.byNode = new Map(conversions.map((each) => [each.node, each]));
    this.inOrder = conversions.toSorted(
      ({ node: a }, { node: b }) => a.range[0] - b.range[0] || b.range[1] - a.range[1],
    );
  }

  /** The text for the place of a conversion's node. */
  inPlace(conversion: Conversion): string {
    const { sourceCode } = this;
    const { node } = conversion;
    const hasThem =
      sourceCode.getTokenBefore(node)?.value === "(" && sourceCode.getTokenAfter(node)?.value === ")";
    const needsThem = needsThemAt(node, operatorOf(conversion));
    return needsThem && !hasThem ? `(${this.bare(conversion)})` : this.bare(conversion);
  }

  /** A range of the file, with the conversions in it. */
  text([start, end]: Range): string {
    const source = this.sourceCode.text;
    let [text, from] = ["", start];
    for (const each of this.inOrder) {
      const { range } = each.node;
      if (range[0] < from || range[1] > end) continue;
      text = join(join(text, source.slice(from, range[0])), this.inPlace(each));
      from = range[1];
    }
    return join(text, source.slice(from, end));
  }

  /** a.plus(b)  →  a + b, and a.neg()  →  -a */
  private bare(conversion: Conversion): string {
    const { node, call, token, left, right } = conversion;
    const first = this.operand(conversion, left, node.range);
    const lead = this.comments([node.range[0], first.range[0]]).trimStart();
    if (!right) return `${token}${lead}${first.text}${this.tail([first.range[1], node.range[1]])}`;

    const { sourceCode } = this;
    const dot = sourceCode.getTokenBefore(call.callee.property)!;
    const open = sourceCode.getTokenAfter(call.callee, ({ value }) => value === "(")!;
    const second = this.operand(conversion, right, [open.range[1], call.range[1] - 1]);
    // A line that began with the dot begins with the operator.
    const indent = /(\r?\n|\r)[ \t]*$/.exec(sourceCode.text.slice(first.range[1], dot.range[0]))?.[0];
    const before = this.comments([first.range[1], dot.range[0]]);
    const gap = indent ? before.trimEnd() + indent : before || " ";
    const after = this.comments([dot.range[1], second.range[0]]) || " ";
    const text = `${lead}${first.text}${gap}${token}${after}${second.text}${this.tail([second.range[1], node.range[1]])}`;
    // A line break right after `return` would end the statement.
    return /[\r\n]/.test(lead) ? `(${text})` : text;
  }

  /** `range` is that of the operand with its parentheses, which are looked for `within` this range. */
  private operand(outer: Conversion, node: Node, within: Range): { text: string; range: Range } {
    const { sourceCode } = this;
    let range: Range = node.range;
    let [open, close] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)];
    // Those of a JSDoc cast stay, and so do those that keep a statement from starting with a brace or a declaration.
    let staysAsWritten =
      /^(\{|function|class)$/.test(sourceCode.getFirstToken(node)!.value) && node === outer.left;
    while (
      open?.value === "(" &&
      close?.value === ")" &&
      open.range[0] >= within[0] &&
      close.range[1] <= within[1]
    ) {
      range = [open.range[0], close.range[1]];
      staysAsWritten ||= sourceCode
        .getCommentsBefore(open)
        .some(({ value }) => /@(type|satisfies)\b/.test(value));
      [open, close] = [sourceCode.getTokenBefore(open), sourceCode.getTokenAfter(close)];
    }
    staysAsWritten ||= !!(
      this.comments([range[0], node.range[0]]) || this.comments([node.range[1], range[1]])
    );
    if (staysAsWritten && range !== node.range) return { text: this.text(range), range };

    const inner = this.byNode.get(node);
    const text = inner ? this.bare(inner) : this.text(node.range);
    const needsThem = needsThemAsOperand(
      inner ? operatorOf(inner) : writtenAs(node),
      operatorOf(outer),
      node === outer.left,
    );
    return { text: needsThem ? `(${text})` : text, range };
  }

  /** The comments among tokens that go, each with the white space around it. */
  private comments([start, end]: Range): string {
    const { text } = this.sourceCode;
    if (!text.slice(start, end).includes("/")) return "";
    const kept = this.sourceCode.getAllComments().filter(({ range }) => range[0] >= start && range[1] <= end);
    return kept.reduce((all, { range }) => {
      const before = /\s*$/.exec(text.slice(start, range[0]))![0] || " ";
      const after = /^\s*/.exec(text.slice(range[1], end))![0] || " ";
      return (all || before) + text.slice(...range) + after;
    }, "");
  }

  /** The comments after the last operand. Only a line comment needs what follows it. */
  private tail(range: Range): string {
    const comments = this.comments(range);
    const last = this.sourceCode.getAllComments().findLast((each) => comments && each.range[1] <= range[1]);
    return last?.type === "Line" ? comments : comments.trimEnd();
  }
}
