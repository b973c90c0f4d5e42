import type TS from "typescript";
import type { Part } from "../../../compiler";
import type { EjectedSource } from "../EjectedSource";
import type { Rewrite } from "../Rewrite";
import type { ImportWriter } from "./ImportWriter";
import { takesMember } from "./positions";

type Node = TS.Node;

/** An operand, as it is written before `.name` and as an argument. */
export interface Side {
  readonly receiver: readonly Part[];
  readonly argument: readonly Part[];
}

/** The space and the comments before an operator, and after it. */
export type Gaps = readonly [before: string, after: string];

const trimSpaces = (text: string): string => text.replace(/^[ \t]+$/, "");

/** Writes the call that stands for a site. */
export class CallWriter {
  /** The sites so far, each with whether `.name` can follow what is written for it. */
  readonly written = new Map<Node, boolean>();

  constructor(
    readonly source: EjectedSource,
    private readonly imports: ImportWriter,
  ) {}

  /** a * (b + c)  →  a.times(b.plus(c)), and await a + b  →  (await a).plus(b) */
  sideOf(operand: { readonly node: Node }): Side {
    const { source } = this;
    const { node } = operand;
    const marked = (each: Node): Part => ({ label: operand, chunk: source.spanOf(each) });
    const isClosed = this.written.get(node) ?? takesMember(source, node);
    return {
      receiver: isClosed ? [marked(node)] : ["(", marked(node), ")"],
      argument: [marked(this.ungrouped(node))],
    };
  }

  /** A node without the parentheses that an argument does not need. */
  ungrouped(node: Node): Node {
    const { source } = this;
    if (!source.isPlainGroup(node)) return node;
    const { operatorToken } = node.expression as Partial<TS.BinaryExpression>;
    return operatorToken?.kind === source.K.CommaToken ? node : this.ungrouped(node.expression);
  }

  gapsOf({ site }: Rewrite): Gaps {
    const { text } = this.source;
    const [left, right] = site.operands.map(({ node }) => this.source.spanOf(node));
    if (site.token.start < left.start) return [text.slice(site.token.end, left.start), ""];
    return [text.slice(left.end, site.token.start), right ? text.slice(site.token.end, right.start) : ""];
  }

  call({ way }: Rewrite, sides: readonly Side[], gaps: Gaps = ["", ""]): Part[] {
    const { method, runtime, before = "", after = "" } = way;
    const call = method
      ? methodCall(method.text, sides[method.owner], sides[1 - method.owner], gaps)
      : functionCall(this.imports.nameOf(runtime!.name) + runtime!.suffix, sides, gaps);
    return [before, ...call, after];
  }
}

// a + b  →  a.plus(b), and a +⏎b  →  a⏎.plus(b)
function methodCall(name: string, owner: Side, other: Side | undefined, [before, after]: Gaps): Part[] {
  const endsLine = /[\r\n][ \t]*$/.test(after);
  const startsLine = /[\r\n][ \t]*$/.test(before);
  const outside = (startsLine ? before : before.trimEnd()) + (endsLine ? after : "");
  const inside = endsLine ? "" : after.replace(/^[ \t]+/, "");
  return [...owner.receiver, `${outside}${name}(${inside}`, ...(other?.argument ?? []), ")"];
}

// a + b  →  add(a, b), and a⏎+ b  →  add(a,⏎b)
function functionCall(name: string, [left, right]: readonly Side[], [before, after]: Gaps): Part[] {
  if (!right) return [`${name}(${trimSpaces(before)}`, ...left.argument, ")"];
  const comma = /[\r\n]/.test(before)
    ? `,${before}${after.replace(/^[ \t]+/, "")}`
    : `${before.trimEnd()},${after || " "}`;
  return [`${name}(`, ...left.argument, comma, ...right.argument, ")"];
}
