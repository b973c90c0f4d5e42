// What is decided for a file, before any of it is written.
import type TS from "typescript";
import type { Adapter, OperandCheck } from "../../compiler";
import type { Problem, Site } from "../../types";
import type { EjectedSource } from "./EjectedSource";
import type { DescribedType } from "./read/describe-type";

/** One way to write a site as a call. */
export interface Way {
  /** `.plus` or `[Symbol.add]`, which is called on one operand with the other. */
  readonly method?: { readonly owner: 0 | 1; readonly text: string };
  /** Or the runtime's function, and what follows its name: `.assign`, `<any, any>`. */
  readonly runtime?: { readonly name: string; readonly suffix: string };
  /** The text around the call: `!`, ` < 0`, ` as Vec`. */
  readonly before?: string;
  readonly after?: string;
  /** Whether the result binds less tightly than the operator did, as a cast and `&&` do. */
  readonly isLoose?: boolean;
  /** Whether it gives an object that nothing else holds. */
  readonly isNew?: boolean;
  /** Whether it gives both the old value of `a++` and the new one. */
  readonly givesBoth?: boolean;
  /** Whether symops must be loaded for it, and these adapters. */
  readonly needs?: readonly Adapter[];
  /** What the user has to know, if it is the one that is written. */
  readonly warning?: string;
}

/** An overloaded site. */
export interface Rewrite {
  readonly site: Site<TS.Node>;
  readonly node: TS.Node;
  /** The best comes first. */
  readonly ways: readonly Way[];
  /** The way that is being tried. */
  way: Way;
  /** The parts of its target that must be evaluated only once: the object, the key or both. */
  readonly saved: readonly TS.Node[];
  /** Whether its target may refuse the assignment, which an in-place method does not mind. */
  readonly isReadOnly: boolean;
  /** The types that it and its operands have under symops. Nothing, where that does not matter. */
  readonly type: DescribedType | undefined;
  readonly operandTypes: readonly (DescribedType | undefined)[];
}

/** Whether a site is `a += b`, `++a` or `a++`. */
export function isAssignment({ notation }: Site<TS.Node>): boolean {
  return notation !== "binary" && notation !== "unary";
}

/** A place that the user is told of. */
export interface Note {
  readonly fileName: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly reason: string;
}

export interface Ejection {
  readonly fileName: string;
  readonly source: EjectedSource;
  /** Operands come before the sites that use them. */
  readonly rewrites: readonly Rewrite[];
  /** The checks that the compiler used to add to its operator methods. */
  readonly checks: readonly OperandCheck<TS.Node>[];
  /** Whether it mentions `Symbol.add` or another key, for which the compiler used to load the runtime. */
  readonly namesKey: boolean;
  readonly compilerOptions: TS.CompilerOptions;
  /** The errors that it has already. */
  readonly problems: readonly Problem[];
}
