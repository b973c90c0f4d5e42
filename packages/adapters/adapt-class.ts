// A bare import stays in the declarations, and brings the types of the keys.
import "../runtime/main";
import { isClass } from "../runtime/internal";
import { type Definition, defineOperator } from "../runtime/main";
import type { AdaptOptions, Instance, Methods, Only, Type } from "./adapt-types";

type Run = (self: unknown, other?: unknown) => unknown;

type Define = (operator: string, ...rest: [...unknown[], Run]) => () => void;

// The mapping is checked by `adapt`'s own signature, and again at run time by `defineOperator`.
const defineStrictly = defineOperator as unknown as Define;

/** The runtime looks for this mark on a rule's function. That may be the user's own, so a new one is marked. */
const defineKeepingNative: Define = (operator, ...rest) => {
  const run = rest.pop() as Run;
  const marked: Run = (left, right) => run(left, right);
  return defineStrictly(
    operator,
    ...rest,
    Object.assign(marked, { [Symbol.for("symops.keepsNative")]: true }),
  );
};

const PRIMITIVES: readonly Type[] = [Number, BigInt, String, Boolean];
const UNARY = /^(?:unary (.+)|(~|\+\+|--))$/;
const ARITHMETIC = /^(?:[-+*/%&|^]|\*\*|<<|>>>?)$/;
const COMMUTING = /^[+*&|^]$/;
const ORDERING = /^[<>]=?$/;

/**
 * Maps operators to the existing methods of a class, or of the values that pass a type guard. Returns a function that undoes it.
 *
 *     adapt(Money, { "+": "plus", "unary -": "negated", "<=>": "compareTo" });
 */
export function adapt<
  Class extends Type,
  Operand extends Type = Class,
  const Mapping extends Methods<Class, Operand> = Methods<Class, Operand>,
  const Options = AdaptOptions<Class, Operand>,
>(
  type: Class,
  methods: Only<Mapping, Methods<Class>>,
  options?: AdaptOptions<Class, Operand> & Only<Options, AdaptOptions<Class>>,
): Definition<Instance<Class>, Instance<Operand>, Mapping, Options>;
export function adapt(type: Type, methods: object, options: object = {}): () => void {
  if (typeof type !== "function" || typeof methods !== "object" || !methods) {
    throw new TypeError(
      "adapt expects a class or a type guard, then an object that maps operators to its methods",
    );
  }
  const {
    operands = [type],
    convert,
    copy,
    commutative,
    keepNative,
    ...rest
  } = options as AdaptOptions<Type, Type>;
  const [unknown] = Object.keys(rest);
  if (unknown) {
    refuse(
      type,
      `unknown option "${unknown}". Valid options: "operands", "convert", "copy", "commutative", "keepNative".`,
    );
  }
  if (!Array.isArray(operands)) refuse(type, '"operands" must be an array of classes');
  if (convert !== undefined && typeof convert !== "function") refuse(type, '"convert" must be a function');
  const clone = copy === undefined ? undefined : toFunction(type, copy);
  const define = keepNative ? defineKeepingNative : defineStrictly;
  const undos: (() => void)[] = [];
  const undo = (): void => undos.splice(0).forEach((undoOne) => undoOne());

  const adaptBinary = (operator: string, operand: Type, run: Run): void => {
    const from = PRIMITIVES.includes(operand) && (convert as Run | undefined);
    undos.push(define(operator, type, operand, from ? (self, value) => run(self, from(value, self)) : run));
    // Dispatch itself asks `==`, `!=` and `<=>` of either operand.
    if (operand === type || !(ARITHMETIC.test(operator) || ORDERING.test(operator))) return;
    if (from) undos.push(define(operator, operand, type, (value, self) => run(from(value, self), self)));
    else if (commutative && COMMUTING.test(operator)) {
      undos.push(define(operator, operand, type, (value, self) => run(self, value)));
    }
  };

  try {
    for (const [operator, method] of Object.entries(methods)) {
      const unary = UNARY.exec(operator);
      const call = toFunction(type, method, !!unary);
      const run: Run =
        clone && (unary || ARITHMETIC.test(operator)) ? (self, other) => call(clone(self), other) : call;
      if (unary) undos.push(define(unary[1] ?? unary[2], type, run));
      else for (const operand of operands) adaptBinary(operator, operand, run);
    }
  } catch (error) {
    undo();
    throw error;
  }
  return undo;
}

function refuse(type: Type, reason: string): never {
  throw new TypeError(`Cannot adapt ${type.name}: ${reason}`);
}

/** A name is looked up at each call, so a subclass's override is used. */
function toFunction(type: Type, method: unknown, isUnary = true): Run {
  if (typeof method === "function") return method as Run;
  type Host = Record<string, (other?: unknown) => unknown>;
  const name = method as string;
  if (isClass(type) && typeof (type.prototype as Host | undefined)?.[name] !== "function") {
    refuse(type, `its prototype has no method "${String(name)}"`);
  }
  return isUnary ? (self) => (self as Host)[name]() : (self, other) => (self as Host)[name](other);
}
