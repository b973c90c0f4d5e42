/** A class's operator methods, by the text of their keys. */
interface Methods<Self> {
  "+"(this: Self, operand: Self): unknown;
  "-"(this: Self, operand: Self): unknown;
  "*"(this: Self, operand: unknown): unknown;
  "/"(this: Self, operand: unknown): unknown;
  "=="(this: Self, operand: unknown): unknown;
  "<=>"(this: Self, operand: unknown): unknown;
}

/** The general methods as functions of both operands, which take less bytecode to call. */
type General<Self> = Record<keyof typeof KEYS, (left: Self, right: unknown) => unknown>;

const KEYS = { add: "+", subtract: "-", multiply: "*", divide: "/", equals: "==", compare: "<=>" };

/**
 * Replaces the general methods that `defineOperator` gave a class with faster ones. The general methods of all
 * classes share their type feedback. A shortcut has its own, so the engine can inline it.
 *
 * A shortcut must give the same result as the general method, and must call that for any case that it does not
 * know, such as a subclass with a rule of its own. It is given the class, since a parameter takes less bytecode than an import.
 */
export function shortcuts<Self>(
  type: { prototype: Self },
  create: (general: General<Self>, type: unknown) => Partial<Methods<Self>>,
): void {
  const prototype = type.prototype as Record<symbol, unknown>;
  const functions = Object.entries(KEYS).map(([name, key]) => {
    const method = prototype[Symbol.for(key)] as (operand: unknown) => unknown;
    return [name, (left: Self, right: unknown): unknown => method.call(left, right)];
  });
  for (const [key, shortcut] of Object.entries(create(Object.fromEntries(functions), type))) {
    const symbol = Symbol.for(key);
    const general = prototype[symbol] as object;
    // The engine treats a method as a constant only until it is overwritten.
    delete prototype[symbol];
    // The rules are properties of the method. A later `defineOperator` finds them here, and replaces the shortcut.
    const value = Object.assign(shortcut, general);
    copyRecords(general, shortcut);
    Object.defineProperty(prototype, symbol, { value, writable: true, configurable: true });
  }
}

/** Fused code looks for the record of a rule on the method, which that record must name. */
function copyRecords(from: object, method: object): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
    if (value?.method !== from) continue;
    const properties = { ...Object.getOwnPropertyDescriptors(value), method: { value: method } };
    Object.defineProperty(method, name, { value: Object.defineProperties({}, properties) });
  }
}
