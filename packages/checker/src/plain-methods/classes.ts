// Which class a value is an instance of, as far as its type tells.
import type TS from "typescript";
import type { Member } from "../../../type-view/src";
import type { Queries } from "../Queries";
import { ownersOf } from "../stray-methods";

type Type = TS.Type;

/** Nothing, if it depends on the value. */
export type Truth = boolean | undefined;

/** The declarations of a type's class, and of those that it extends. */
export function lineageOf(queries: Queries, type: Type): TS.Node[] {
  return ownersOf(queries, queries.checker.getApparentType(type));
}

export function derivesFrom(queries: Queries, type: Type, base: Type): boolean {
  const [declaration] = lineageOf(queries, base);
  return !!declaration && lineageOf(queries, type).includes(declaration);
}

/** The type of a constructor's instances. */
export function instanceTypeOf(queries: Queries, constructor: Type): Type | undefined {
  const symbol = constructor.getSymbol();
  if (symbol && symbol.flags & queries.ts.SymbolFlags.Class) return queries.instanceOf(symbol);
  const [signature] = queries.constructorsOf(constructor);
  return signature && queries.resultOf(signature);
}

/** `value instanceof Class`, given the type of the class's instances. */
export function isInstance(queries: Queries, value: Member<Type>, instance: Type | undefined): Truth {
  if (value.category !== "object") return false;
  if (!instance) return undefined;
  if (derivesFrom(queries, value.type, instance)) return true;
  const mayOverlap =
    derivesFrom(queries, instance, value.type) ||
    queries.isAssignable(instance, value.type) ||
    queries.isAssignable(value.type, instance);
  return mayOverlap ? undefined : false;
}
