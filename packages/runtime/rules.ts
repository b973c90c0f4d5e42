// Gives a prototype the methods that try the rules of `defineOperator`.
import { updateAlarm } from "./alarm/prototypes";
import { lender } from "./guards";
import { NotImplemented } from "./keys";
import type { Type } from "./rule-types";
import { type CreateLink, type Link, recordOf, type ruleStamps } from "./stamp";
import { isObject, keepsNativeKey, type Method } from "./values";

export type Implementation = (...operands: unknown[]) => unknown;

export interface Rule {
  /** The type whose prototype has the method. */
  readonly owner: Type;
  /** The other operand's type. A unary rule has none. */
  readonly other?: Type;
  /** It takes the owner first, unless it `isReversed`. */
  readonly run: Implementation;
  readonly isReversed?: boolean;
  readonly keepsNative: boolean;
  readonly stamp?: ReturnType<typeof ruleStamps.get>;
}

/** What one key of one prototype has been given. It is kept on the method, where every runtime copy finds it. */
interface Slot {
  rules: Rule[];
  readonly original: PropertyDescriptor | undefined;
}

const slotKey = /* @__PURE__ */ Symbol.for("symops.rules");

/** Returns a function that takes the rule away again. */
export function addRule(key: symbol, rule: Rule): () => void {
  const prototype = rule.owner.prototype as Record<symbol, Method & { [slotKey]?: Slot }>;
  const original = Object.getOwnPropertyDescriptor(prototype, key);
  const slot: Slot = original?.value?.[slotKey] ?? { rules: [], original };
  const install = (rules: Rule[]): void => {
    slot.rules = rules;
    // The engine treats a method as a constant only until it is overwritten.
    delete prototype[key];
    if (rules.length) {
      const value = Object.assign(createMethod(prototype, key, slot), { [slotKey]: slot });
      Object.defineProperty(prototype, key, { value, writable: true, configurable: true, enumerable: false });
    } else if (slot.original) Object.defineProperty(prototype, key, slot.original);
    updateAlarm(prototype);
  };
  install([...slot.rules, rule]);
  return () => {
    if (slot.rules.includes(rule)) install(slot.rules.filter((other) => other !== rule));
  };
}

export function primitiveOf(type: Type): string | false {
  return ([Number, String, BigInt, Boolean] as Type[]).includes(type) && type.name.toLowerCase();
}

/** Whether this is the `Object` of some realm: the class whose prototype its own functions inherit from. */
export function isObjectClass(type: Type): boolean {
  return type.prototype === Object.getPrototypeOf(Object.getPrototypeOf(type.constructor));
}

function depthOf(prototype: unknown): number {
  "use native operators";
  return prototype ? depthOf(Object.getPrototypeOf(prototype)) + 1 : 0;
}

/** Tries the rules, most specific first, and then the class's own method. */
function createMethod(prototype: object, key: symbol, { rules, original }: Slot): Method {
  "use native operators";
  const rank = ({ other }: Rule): number => (other && !isObjectClass(other) ? depthOf(other.prototype) : 0);
  const isReplaced = ({ owner, other }: Rule, index: number): boolean =>
    rules
      .slice(index + 1)
      .some((later) => later.other === other && (later.owner === owner || prototype !== lender));
  const findOwn = (self: unknown): unknown =>
    original ? (original.get?.call(self) ?? original.value) : Object.getPrototypeOf(prototype)?.[key];
  const askOwn: Link = (self, operand) => {
    const own = findOwn(self);
    return typeof own === "function" ? own.call(self, operand) : NotImplemented;
  };
  const inOrder = rules.filter((rule, index) => !isReplaced(rule, index)).sort((a, b) => rank(b) - rank(a));
  const first = inOrder.reduceRight(putInFront, askOwn);
  const method: Method = function (operand) {
    return first(this, operand);
  };
  if (rules.every(({ keepsNative }) => keepsNative)) Object.assign(method, { [keepsNativeKey]: findOwn });
  for (const [index, { other, run, stamp }] of inOrder.entries()) {
    // Fused code stands for one rule, so none in front of that may take its operand.
    if (!stamp || inOrder.slice(0, index).some((earlier) => mayTake(earlier, other))) continue;
    const value = recordOf(Object.entries({ method, other, run }), stamp.outer);
    Reflect.defineProperty(method, stamp.name, { value });
  }
  return method;
}

function mayTake({ other }: Rule, type: Type | undefined): boolean {
  if (!other || !type || primitiveOf(type)) return false;
  const isOrdinary = (other as typeof Object)[Symbol.hasInstance] === Object[Symbol.hasInstance];
  return !isOrdinary || Object.prototype.isPrototypeOf.call(type.prototype, other.prototype as object);
}

/**
 * Tries one rule, and leaves the rest to `next`. All that it calls is a constant of its closure, which an optimising
 * compiler folds into the caller. It would not fold a loop over the rules.
 */
function putInFront(next: Link, { other, run, isReversed, stamp }: Rule): Link {
  const primitive = other && primitiveOf(other);
  const inOrder: Link = isReversed ? (self, operand) => run(operand, self) : run;
  if (other && (primitive ? primitive === "number" : !isObjectClass(other))) {
    const create = stamp?.link ?? (primitive ? linkNumber : linkClass);
    return create(next, inOrder, NotImplemented, other as typeof Object);
  }
  return (self, operand) => {
    let result: unknown = NotImplemented;
    if (!other) result = run(self);
    else if (primitive ? typeof operand === primitive : isObject(operand)) result = inOrder(self, operand);
    return result === NotImplemented ? next(self, operand) : result;
  };
}

// `typeof` comes first, so that a result which is only passed on is never allocated.
const linkNumber: CreateLink = (next, run, declined) => (self, operand, result) =>
  typeof operand === "number" && (typeof (result = run(self, operand)) !== "symbol" || result !== declined)
    ? result
    : next(self, operand);

const linkClass: CreateLink = (next, run, declined, type) => (self, operand, result) =>
  ((operand as object | undefined)?.constructor === type || operand instanceof type) &&
  (typeof (result = run(self, operand)) !== "symbol" || result !== declined)
    ? result
    : next(self, operand);
