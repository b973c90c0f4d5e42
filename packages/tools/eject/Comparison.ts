import type TS from "typescript";
import { lineAndColumn, lineStarts, type Span, type Spliced } from "../../compiler";
import type { CheckedProgram, Problem } from "../../types";
import { nodeAt } from "./EjectedSource";
import { type DescribedType, describeType } from "./read/describe-type";
import type { Ejection, Rewrite } from "./Rewrite";

/** What is wrong with the way that a site is written. */
export interface Mismatch {
  readonly hasError: boolean;
  /** Its type, if that is not the one that it had. */
  readonly otherType?: string;
  /** Whether an operand has another type too, so that the cause may lie elsewhere. */
  readonly isInherited: boolean;
}

export interface Result {
  readonly output: Spliced;
  /** The errors that the file did not have before, at their places in the output. */
  readonly newProblems: readonly Problem[];
  readonly faults: ReadonlyMap<Rewrite, Mismatch>;
}

const UNUSED_SUPPRESSION = 2578;

/** A rewritten file, as the stock checker sees it. */
export class Comparison {
  private readonly newProblems: Problem[];

  constructor(
    private readonly ejection: Ejection,
    private readonly output: Spliced,
    private readonly program: CheckedProgram,
    problems: readonly Problem[],
  ) {
    const starts = lineStarts(ejection.source.text);
    const keyOf = (code: number, position: number): string => `${code} ${lineAndColumn(starts, position)[0]}`;
    const known = ejection.problems.map(({ code, start }) => keyOf(code, start));
    this.newProblems = problems.filter(({ code, start }) => {
      const index = known.indexOf(keyOf(code, output.toSource(start)));
      if (index >= 0) known.splice(index, 1);
      return index < 0;
    });
  }

  result(): Result {
    const { rewrites } = this.ejection;
    const failing = new Set(this.newProblems.map((problem) => this.siteOf(problem)));
    const faults = new Map<Rewrite, Mismatch>();
    for (const rewrite of rewrites) {
      const otherType = this.otherTypeAt(rewrite, rewrite.type);
      const hasError = failing.has(rewrite);
      if (!hasError && !otherType) continue;
      const isInherited = rewrite.site.operands.some((operand, index) =>
        this.otherTypeAt(operand, rewrite.operandTypes[index]),
      );
      faults.set(rewrite, { hasError, otherType, isInherited });
    }
    return { output: this.output, newProblems: this.newProblems, faults };
  }

  /** The innermost site that an error is in. For an unused `@ts-expect-error`, the outermost on the next line. */
  private siteOf({ start, end, code }: Problem): Rewrite | undefined {
    const { spans, text } = this.output;
    const spanOf = (rewrite: Rewrite): Span => spans.get(rewrite)!;
    if (code === UNUSED_SUPPRESSION) {
      const isBelow = (span: Span): boolean =>
        span.start > end && !/\n[^]*\n/.test(text.slice(end, span.start));
      return this.ejection.rewrites.findLast((each) => isBelow(spanOf(each)));
    }
    const around = this.ejection.rewrites.filter(
      (each) => spanOf(each).start <= start && end <= spanOf(each).end,
    );
    // An error on the whole of a call is that of the call which it is passed to.
    const isWhole = around.length > 1 && spanOf(around[0]).start === start && spanOf(around[0]).end === end;
    return around[isWhole ? 1 : 0];
  }

  private otherTypeAt(id: object, expected: DescribedType | undefined): string | undefined {
    const { program, ejection } = this;
    const span = expected === undefined ? undefined : this.output.spans.get(id);
    const node = span && nodeAt(program.root(ejection.fileName) as TS.SourceFile, span, ejection.source.K);
    const type = node && describeType(program, program.queries.typeAt(node));
    return type && type.key !== expected!.key ? type.text : undefined;
  }
}
