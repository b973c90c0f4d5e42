import type TS from "typescript";
import { keyNames, memoise } from "../../compiler";
import type { Member, Method } from "../view/questions";
import { categoryOf } from "./category";
import type { Queries } from "./Queries";
import { RuleBook } from "./RuleBook";

type Type = TS.Type;

const NO_METHODS: ReadonlyMap<string, Method<Type>> = new Map();
const BUILTIN_CONVERSIONS = new Set(["Date", "Number", "String", "Boolean", "BigInt"]);

export type MembersOf = (type: Type) => readonly Member<Type>[];

/** Takes types apart into the members that the view's typing rules work on. */
export function createMembers(queries: Queries): MembersOf {
  const { ts, checker, dialect } = queries;
  const book = new RuleBook(queries);
  const { TypeFlags: F } = ts;
  const partsOf = (type: Type, flag: TS.TypeFlags): readonly Type[] =>
    type.flags & flag ? dialect.partsOf(type) : [type];

  /** The checker's name for a property whose key is `Symbol[name]`. A symbol of the user's may share `name`. */
  const propertyName = memoise((name: string): unknown => {
    const global = dialect.global("Symbol");
    const key = global && checker.getPropertyOfType(checker.getTypeOfSymbol(global), name);
    return key && (checker.getTypeOfSymbol(key) as TS.UniqueESSymbolType).escapedName;
  });

  const describe = (type: Type, bound: Type): Member<Type> => {
    const parts = partsOf(bound, F.Intersection);
    const category = categoryOf(ts, parts);
    if (category) return { type, category, methods: NO_METHODS };

    const symbol = bound.getSymbol();
    const isClass = !!symbol && !!(symbol.flags & ts.SymbolFlags.Class);
    const isBuiltin = !!symbol && !isClass && BUILTIN_CONVERSIONS.has(symbol.name);
    const declared = new Map<string, Type>();
    let conversion: Member<Type>["conversion"] = isBuiltin ? "builtin" : undefined;
    // `Number`, `BigInt` and `String` declare operator methods only so that the primitives satisfy `Add` and its kin.
    const isBoxed = isBuiltin && symbol.name !== "Date" && symbol.name !== "Boolean";
    for (const property of isBoxed ? [] : checker.getPropertiesOfType(checker.getApparentType(type))) {
      const escaped = property.escapedName as string;
      const name = /@(\w+)@/.exec(escaped)?.[1];
      if (escaped === "valueOf" || name === "toPrimitive") conversion ??= "own";
      if (name && keyNames.has(name) && escaped === propertyName(name))
        declared.set(name, checker.getTypeOfSymbol(property));
    }
    const rules = book.of(type, declared);
    const methods = new Map(
      [...declared.keys(), ...rules.keys()].map((key) => [
        key,
        { declared: declared.get(key), rules: rules.get(key) ?? [] },
      ]),
    );
    const mayBePrimitive =
      !isClass &&
      (type !== bound ||
        parts.some(({ flags }) => flags & (F.Unknown | F.Instantiable)) ||
        [checker.getNumberType(), checker.getBigIntType(), checker.getStringType()].some((each) =>
          checker.isTypeAssignableTo(each, type),
        ));
    return { type, category: mayBePrimitive ? "generic" : "object", methods, conversion };
  };

  const members = memoise((type: Type): readonly Member<Type>[] =>
    partsOf(type, F.Union).flatMap((part) => {
      if (part.flags & F.Never) return [];
      const bound =
        (part.flags & (F.Instantiable | F.Intersection) && checker.getBaseConstraintOfType(part)) || part;
      if (!(bound.flags & (F.Union | F.Never))) return describe(part, bound);
      return members(bound).map((member) => ({ ...member, variable: part }));
    }),
  );

  return members;
}
