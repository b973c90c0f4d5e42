/** An operator's method. */
type Method<Self, Operand> = (this: Self, operand: Operand) => unknown;

/**
 * Puts a method of its own in front of the one that `defineOperator` made under `Symbol.for(key)`. All of those
 * share their type feedback, and this one does not, so the engine can inline it as it does a class's own method.
 *
 * It must compute what `general` would, and so leaves that a subclass, which may have a rule of its own. It takes
 * over the rules that `general` holds, so a later `defineOperator` for the same key finds them, and replaces it.
 */
export function shortcut<Self, Operand = Self>(
  type: { prototype: Self },
  key: string,
  create: (general: Method<Self, Operand>) => Method<Self, Operand>,
): void {
  const prototype = type.prototype as Record<symbol, Method<Self, Operand>>;
  const symbol = Symbol.for(key);
  const general = prototype[symbol];
  // The engine treats a method as a constant only until it is overwritten.
  delete prototype[symbol];
  const value = Object.assign(create(general), general);
  Object.defineProperty(prototype, symbol, { value, writable: true, configurable: true });
}
