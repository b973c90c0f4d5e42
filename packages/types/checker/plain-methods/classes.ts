// Which class a value is an instance of, as far as its type tells.
import type TS from "typescript";
import type { Member } from "../../view/questions";
import { derivesFrom } from "../lineage";
import type { MembersOf } from "../members";
import type { Queries } from "../Queries";

type Type = TS.Type;

/** Nothing, if it depends on the value. */
export type Truth = boolean | undefined;

/** TypeScript 7 has methods in place of the properties. */
type Aliased = Type & { getAliasSymbol?(): TS.Symbol | undefined; getAliasTypeArguments?(): readonly Type[] };

/** `Readonly<Vec>` and `Vec & Brand` are each a `Vec` when the program runs. */
export function classOf(queries: Queries, members: MembersOf, value: Member<Type>): Member<Type> {
  if (value.category !== "object") return value;
  const type: Aliased = value.type;
  const alias = type.getAliasSymbol ? type.getAliasSymbol() : type.aliasSymbol;
  const isReadonly =
    alias?.name === "Readonly" && queries.declarationsOf(alias)[0].getSourceFile().isDeclarationFile;
  const inner = isReadonly
    ? (type.getAliasTypeArguments?.() ?? type.aliasTypeArguments)
    : type.flags & queries.ts.TypeFlags.Intersection && queries.dialect.partsOf(type);
  const overloading = (inner || []).flatMap(members).filter(({ methods }) => methods.size);
  return overloading.length === 1 && overloading[0].category === "object" ? overloading[0] : value;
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
