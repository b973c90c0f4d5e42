import { HELPER, type PrimitiveType } from "../../../compiler";
import { isObject, type Member } from "../questions";
import type { Site } from "../site";
import type { Fault, Route } from "./routes";

/** How a site is written in the view. */
export type Plan =
  /** As the user wrote it; as a probe; as a call that gives `any`; as an error for its depth. */
  | ({ readonly is: "native" | "probe" | "any" | "tooDeep" } & InPlace)
  /** As an error. */
  | { readonly is: "undefined"; readonly fault?: Fault }
  /** As a call of one operand's method. A trial is yet to show that the method takes the other operand. */
  | ({ readonly is: "call"; readonly isTrial?: boolean } & Route & Narrowing)
  /** As an expression over `_l` and `_r`, which are a function's parameters or else stand for copies. */
  | ({ readonly is: "cases"; readonly body: string; readonly isInline?: boolean } & Narrowing & InPlace)
  /** As a call whose type is worked out for each member of its operands. */
  | ({ readonly is: "members"; readonly routes: readonly Route[] } & InPlace);

interface InPlace {
  /** Set if only an in-place method can give the result. */
  readonly isInPlace?: true;
}

interface Narrowing {
  /** For `==` and `!=`: tests of `_l` and `_r` that pass whenever a method is asked, so that they narrow. */
  readonly narrowing?: readonly string[];
}

export const NATIVE: Plan = { is: "native" };

export function callsMethod({ is }: Plan): boolean {
  return is === "call" || is === "cases" || is === "members";
}

/** Whether a site changes its left operand, and so does not need a target that can be assigned. */
export function changesInPlace<N>(site: Site<N>, plan: Plan): boolean {
  return plan.is === "call" ? plan.key === site.operator.inPlace : "isInPlace" in plan && !!plan.isInPlace;
}

export function isOverloaded<T>(members: readonly Member<T>[]): boolean {
  return members.some(({ methods }) => methods.size > 0);
}

/** The likeliest plan, so that a chain is not found one link a round. */
export function guessPlan<N>(site: Site<N>, leftIsObject: boolean): Plan {
  const { group, name, reverse } = site.operator;
  if (group === "equality" || group === "ordering") return NATIVE;
  if (leftIsObject) return { is: "call", owner: 0, key: name, result: "own" };
  if (mayCallRight(site)) return { is: "call", owner: 1, key: reverse!, result: "own" };
  return { is: "cases", body: `_r[${HELPER}.$${reverse}](_l)` };
}

/**
 * Whether `a * b` may be shown as `b[reverse](a)`. Over several lines that would move `a` to another line than
 * a `@ts-expect-error` expects, so it is done only for an `a` that needs the parameter's type.
 */
export function mayCallRight<N>({ notation, mayReorder, isOnOneLine, operands }: Site<N>): boolean {
  if (notation === "compound") return operands[1].isCopyable;
  return mayReorder && (isOnOneLine || operands[0].context === "always");
}

export function samePlan(a: Plan, b: Plan): boolean {
  return a === b || (a.is === b.is && JSON.stringify(a) === JSON.stringify(b));
}

/** A type in one word. */
export function operandType<T>(members: readonly Member<T>[]): PrimitiveType | "object" | "any" | "mixed" {
  const categories = new Set(members.map(({ category }) => category));
  if (categories.has("any")) return "any";
  if (!members.length) return "mixed";
  if (members.some(isObject))
    return members.every(({ category }) => category === "object") ? "object" : "mixed";
  const [only] = categories;
  return categories.size === 1 && (only === "number" || only === "bigint" || only === "string")
    ? only
    : "primitive";
}
