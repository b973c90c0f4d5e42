import { updateAlarm } from "./alarm/prototypes";
import { keys, NotImplemented } from "./keys";
import { nameKey } from "./OperatorError";
import {
  type BinaryToken,
  type CompoundToken,
  operators,
  type UnaryToken,
  type UpdateToken,
} from "./operators/table";
import { type CreateLink, type Link, recordOf, ruleStamps } from "./stamp";
import { isObject, keepsNativeKey, type Method } from "./values";

/** A class, or `Number`, `String`, `BigInt` or `Boolean` for those primitives. */
type Type = { readonly prototype: unknown; readonly name: string };

// prettier-ignore
type Instance<T extends Type> =
  T extends NumberConstructor ? number :
  T extends StringConstructor ? string :
  T extends BigIntConstructor ? bigint :
  T extends BooleanConstructor ? boolean :
  T["prototype"];

type Implementation = (...operands: unknown[]) => unknown;

interface Rule {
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

/** Defines a binary operator for a pair of types. Returns a function that undoes it. */
export function defineOperator<Left extends Type, Right extends Type>(
  operator: BinaryToken | CompoundToken | "<=>",
  left: Left,
  right: Right,
  implementation: (left: Instance<Left>, right: Instance<Right>) => unknown,
): () => void;
/** Defines a unary operator for a type. Returns a function that undoes it. */
export function defineOperator<Operand extends Type>(
  operator: UnaryToken | UpdateToken,
  operand: Operand,
  implementation: (operand: Instance<Operand>) => unknown,
): () => void;
export function defineOperator(token: string, ...rest: unknown[]): () => void {
  "use native operators";
  const run = rest.pop() as Implementation;
  const [left, right] = rest as Type[];
  const refusal = (reason: string): TypeError => new TypeError(`Cannot define ${token}: ${reason}`);
  if (
    typeof run !== "function" ||
    !left ||
    !rest.every((type) => isObject((type as Type | undefined)?.prototype))
  ) {
    throw refusal("expected one or two classes, then a function");
  }
  const operator = operators.find((row) => row.token === token && !row.reverse === !right);
  const isCompare = token === "<=>";
  if (
    !operator &&
    !(right && (isCompare || operators.some((row) => row.inPlace && `${row.token}=` === token)))
  ) {
    throw refusal(`no such ${right ? "binary" : "unary"} operator`);
  }

  const stamp = ruleStamps.get(run);
  ruleStamps.delete(run);
  let [owner, key, rule]: [Type, symbol, Rule] = [
    left,
    operator ? keys[operator.name] : Symbol.for(token),
    { other: right, run, stamp, keepsNative: keepsNativeKey in run },
  ];
  if (primitiveOf(left)) {
    if (!right || primitiveOf(right) || !(operator || isCompare))
      throw refusal("primitives keep their native operators");
    owner = right;
    if (operator) key = keys[operator.reverse!];
    const negated: Implementation = (operand, self) => {
      const result = run(operand, self);
      return result === NotImplemented ? result : -(result as number);
    };
    rule = { ...rule, other: left, run: isCompare ? negated : run, isReversed: true };
  }

  const prototype = owner.prototype as Record<symbol, Method & { [slotKey]?: Slot }>;
  const original = Object.getOwnPropertyDescriptor(prototype, key);
  if (isObjectClass(owner)) throw refusal("the method would land on Object.prototype");
  if (original ? !original.configurable : !Object.isExtensible(prototype)) {
    throw refusal(`${owner.name}.prototype is frozen`);
  }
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
  // After `Complex.prototype = { … }`, an instance's constructor is Object.
  for (const { prototype: each, name } of rest as Type[])
    if (!Object.prototype.hasOwnProperty.call(each, "constructor"))
      Reflect.defineProperty(each as object, nameKey, { value: name });
  return () => {
    if (slot.rules.includes(rule)) install(slot.rules.filter((other) => other !== rule));
  };
}

function primitiveOf(type: Type): string | false {
  return ([Number, String, BigInt, Boolean] as Type[]).includes(type) && type.name.toLowerCase();
}

/** Whether this is the `Object` of some realm: the class whose prototype its own functions inherit from. */
function isObjectClass(type: Type): boolean {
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
  const latest = new Map(rules.map((rule) => [rule.other, rule]));
  const findOwn = (self: unknown): unknown =>
    original ? (original.get?.call(self) ?? original.value) : Object.getPrototypeOf(prototype)?.[key];
  const askOwn: Link = (self, operand) => {
    const own = findOwn(self);
    return typeof own === "function" ? own.call(self, operand) : NotImplemented;
  };
  const inOrder = [...latest.values()].sort((a, b) => rank(b) - rank(a));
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
  if (other && (primitive ? primitive === "number" : !isObjectClass(other))) {
    const type = primitive ? undefined : (other as typeof Object);
    return (stamp?.link ?? link)(next, type, run, isReversed, NotImplemented);
  }
  return (self, operand) => {
    let result: unknown = NotImplemented;
    if (!other) result = run(self);
    else if (primitive ? typeof operand === primitive : isObject(operand))
      result = isReversed ? run(operand, self) : run(self, operand);
    return result === NotImplemented ? next(self, operand) : result;
  };
}

/** For a class, or without one for a number. `typeof` comes first, so that a result which is only passed on is never allocated. */
const link: CreateLink = (next, type, run, isReversed, declined) => (self, operand) => {
  if (type ? operand instanceof type : typeof operand === "number") {
    const result = isReversed ? run(operand, self) : run(self, operand);
    if (typeof result !== "symbol" || result !== declined) return result;
  }
  return next(self, operand);
};
