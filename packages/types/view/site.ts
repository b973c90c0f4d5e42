import type { Span } from "../../compiler";
import type { Operator } from "../../runtime";
import type { RuleStatement } from "./rules";

export interface Operand<N> extends Span {
  readonly node: N;
  /** Its span without parentheses. */
  readonly inner: Span;
  /** The site that it is, in parentheses or not. */
  readonly site: Site<N> | undefined;
  /** Whether `[key]` can follow it as it stands. */
  readonly takesKey: boolean;
  /** Whether its type depends on the parameter that it is passed to. `[1, 2]` can be a tuple, and a generic call may. */
  readonly context: "always" | "maybe" | "never";
  /** Whether TypeScript can narrow it, as it can `a`, `this.a` and `a?.b`. */
  readonly isReference: boolean;
  /** Whether the view may hold it twice: it is short, on one line, and has no function or assignment. */
  readonly isCopyable: boolean;
  /** Whether it reads a variable, such as `let sum;`, that has the type of whatever it was last given. */
  readonly isEvolving: boolean;
  /** What its file alone proves that it is. The types are then not asked. */
  readonly proven: "string" | "primitive" | undefined;
  /** What its file alone suggests that it is, with no types. */
  readonly looksLike: "object" | "primitive" | undefined;
  /** For the running total of a `reduce` with a seed: that call, after its array. */
  readonly reduction?: Span;
}

/** An operator whose types decide whether it is overloaded. */
export interface Site<N> extends Span {
  readonly operator: Operator;
  /** The operator's token in the file. */
  readonly token: Span;
  /** How it is written: `a + b`, `a += b`, `-a`, `++a` or `a++`. */
  readonly notation: "binary" | "compound" | "unary" | "prefix" | "postfix";
  readonly operands: readonly Operand<N>[];
  readonly isInLoop: boolean;
  readonly startsStatement: boolean;
  /** Whether JavaScript tests its value for truth, as `if`, `!` and `&&` do. */
  readonly isCondition: boolean;
  /** Whether `2 * v` may be shown as `v[reverseMultiply](2)`: no operand assigns a variable that the other might read. */
  readonly mayReorder: boolean;
  readonly isOnOneLine: boolean;
  /** How many sites deep it goes. */
  readonly height: number;
  /** Whether it lies in a function that declares its return type, where other files cannot depend on it. */
  readonly isSealed: boolean;
}

export interface SourceSites<N> {
  /** Operands come before the sites that use them. */
  readonly sites: readonly Site<N>[];
  readonly rules: readonly RuleStatement[];
  /** Whether it mentions `Symbol.add` or another key. */
  readonly namesKey: boolean;
  /** Whether the option `uncompiled` adds something to the file, whatever its types are. */
  readonly needsAlarms: boolean;
}

/** The checker recurses into a chain of calls, so a view can only hold one so long. */
export const MOST_NESTED = 400;

/** `"text" + value` asks no method, so it needs no plan. It is a site because the lowering asks what `value` is. */
export function needsPlan({ operator, operands }: Site<unknown>): boolean {
  return operator.name !== "add" || operands[0].proven !== "string";
}
