import { OperatorError, typeName } from "./OperatorError";
import { convert, isObject, methodOf, natively, permitKey, permits, sharePermits } from "./values";

/**
 * Makes an operator on a class's instances throw in code that symops has not compiled, where it would give `NaN`
 * or joined text. Conversion to a string, as in a template literal, goes on working.
 *
 *     class Money { static { requireCompiled(this); } }
 */
export function requireCompiled(type: { readonly prototype: unknown }): void {
  const prototype = type?.prototype;
  if (!isObject(prototype)) throw new TypeError("requireCompiled expects a class");
  const own = natively(methodOf, prototype, Symbol.toPrimitive);
  if (own && permitKey in own) return;
  sharePermits();

  function toPrimitive(this: object, hint: unknown): unknown {
    if (hint === "string" || permits().count) return own ? own.call(this, hint) : convert(this, hint);
    throw new OperatorError(
      `${typeName(this)} was converted to a primitive. If an operator did that, its file was not compiled by symops. To join it to text, use a template literal`,
    );
  }
  // The mark tells the dispatch that the class still has no conversion of its own.
  const value = own ? toPrimitive : Object.assign(toPrimitive, { [permitKey]: true });
  Object.defineProperty(prototype, Symbol.toPrimitive, { value, writable: true, configurable: true });
}
