import type TS from "typescript";
import type { CheckedProgram } from "../../types/checker";
import { lineAndColumn, lineStarts, type Span } from "../../compiler";
import type { Problem } from "./compiler";
import { type DescribedType, describeType } from "./read/describe-type";
import type { FilePlan, Rewrite } from "./Rewrite";
import { nodeAt } from "./Source";
import type { Output } from "./write/edits";

/** What is wrong with the way that a site is written. */
export interface Fault {
  readonly hasError: boolean;
  /** Its type, if that is not the one that it had. */
  readonly otherType?: string;
  /** Whether an operand has another type too, so that the cause may lie elsewhere. */
  readonly isInherited: boolean;
}

export interface Result {
  readonly output: Output;
  /** The errors that the file did not have before, at their places in the output. */
  readonly newProblems: readonly Problem[];
  readonly faults: ReadonlyMap<Rewrite, Fault>;
}

const UNUSED_SUPPRESSION = 2578;

/** A rewritten file, as the stock checker sees it. */
export class Trial {
  private readonly newProblems: Problem[];

  constructor(
    private readonly plan: FilePlan,
    private readonly output: Output,
    private readonly program: CheckedProgram,
    problems: readonly Problem[],
  ) {
    const starts = lineStarts(plan.source.text);
    const keyOf = (code: number, position: number): string => `${code} ${lineAndColumn(starts, position)[0]}`;
    const known = plan.problems.map(({ code, start }) => keyOf(code, start));
    this.newProblems = problems.filter(({ code, start }) => {
      const index = known.indexOf(keyOf(code, output.toSource(start)));
      if (index >= 0) known.splice(index, 1);
      return index < 0;
    });
  }

  result(): Result {
    const { rewrites } = this.plan;
    const failing = new Set(this.newProblems.map((problem) => this.siteOf(problem)));
    const faults = new Map<Rewrite, Fault>();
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
      return this.plan.rewrites.findLast((each) => isBelow(spanOf(each)));
    }
    const around = this.plan.rewrites.filter(
      (each) => spanOf(each).start <= start && end <= spanOf(each).end,
    );
    // An error on the whole of a call is that of the call which it is passed to.
    const isWhole = around.length > 1 && spanOf(around[0]).start === start && spanOf(around[0]).end === end;
    return around[isWhole ? 1 : 0];
  }

  private otherTypeAt(id: object, expected: DescribedType | undefined): string | undefined {
    const { program, plan } = this;
    const span = expected === undefined ? undefined : this.output.spans.get(id);
    const node = span && nodeAt(program.root(plan.fileName) as TS.SourceFile, span, plan.source.K);
    const type = node && describeType(program, program.queries.typeAt(node));
    return type && type.key !== expected!.key ? type.text : undefined;
  }
}
