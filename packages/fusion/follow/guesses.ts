// What a host tells fusion. None of it has to be true: fused code tests all that it relies on.
import type { Span } from "../../compiler";
import type { Stamped } from "./carried";
import type { ClassFormulas, Definition, RuleFormulas } from "./formula";

/** A class or a rule, joined to the classes that its formulas name. */
export interface Linked<D extends Definition> extends Stamped<D> {
  /** The classes that its `outer` variables probably hold. */
  readonly classes: ReadonlyMap<string, ValueClass>;
}

export interface ValueClass extends Linked<ClassFormulas> {
  /** The calls of `defineOperator` that may concern it, in their order. */
  readonly rules: readonly Linked<RuleFormulas>[];
}

export type TypeGuess =
  | { readonly is: "number" }
  | { readonly is: "instance"; readonly type: ValueClass }
  /** It has operator methods, and no formulas. */
  | { readonly is: "overloading"; readonly why: string };

/** What the types suggest for the expression with this span, in UTF-16 units of the text without its byte order mark. */
export type Guesses = (span: Span) => TypeGuess | undefined;

/** A definition in the file that is being compiled. */
export interface Placed<D extends Definition = Definition> extends Stamped<D> {
  /** Where the class, or the call of `defineOperator`, starts. */
  readonly start: number;
  /** For a class: where each key of an operator's method starts, with its argument to `Symbol.for`. */
  readonly keys?: readonly (readonly [start: number, text: string])[];
  /** For a class: the last top-level name, its own or a helper's, that has to be declared before it is stamped. */
  readonly after?: string;
  /** Whether other code runs until then, and so could replace a method. */
  readonly runsCode?: boolean;
}
