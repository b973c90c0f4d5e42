// Reads the pairings that a call of `defineOperator` or `adapt` defines from the type of its result, a `Definition`.

import type TS from "typescript";
import { binaryOperators, compoundOperators, unaryOperators } from "../../compiler";
import { COMMUTING } from "../../runtime";
import { categoryOf } from "./category";
import { Queries } from "./Queries";

type Type = TS.Type;

export interface Rule {
  readonly key: string;
  /** The type that has the method, and that of the other operand. A unary operator has none. */
  readonly owner: Type;
  readonly operand: Type | undefined;
  /** Its key in the mapping of `adapt`, and what stands there: the name of a method, or a function. */
  readonly token: string;
  readonly method: string | TS.Signature | undefined;
  /** Whether that takes the owner first. */
  readonly isOwnerFirst: boolean;
  /** Whether a primitive goes through the option `convert`. */
  readonly isConverted?: boolean;
  /** The option `copy`, where it applies. It is `true` for a function. */
  readonly copy?: string | true;
  /** False if the types leave it open whether the call defines this. */
  readonly isSure: boolean;
}

/** Nothing, if the type does not tell. */
export function rulesOf(queries: Queries, definition: Type): Rule[] | undefined {
  const { ts, checker, dialect } = queries;
  const partsOf = (type: Type | undefined): readonly Type[] =>
    !type ? [] : type.flags & ts.TypeFlags.Union ? dialect.partsOf(type) : [type];
  const get = (holder: Type, name: string): Type | undefined => {
    const property = queries.propertyOf(holder)(name);
    return property && queries.typeOfSymbol(property);
  };
  const textOf = (type: Type): string | undefined =>
    type.flags & ts.TypeFlags.StringLiteral ? (type as TS.StringLiteralType).value : undefined;
  const isPrimitive = (type: Type): boolean => !!categoryOf(ts, [type]);

  const parts = partsOf(get(definition, "types")).find((each) => get(each, "methods"));
  const [left, right, methods, options] = ["left", "right", "methods", "options"].map(
    (name) => parts && get(parts, name),
  );
  if (!left || [left, right!, methods!].some(({ flags }) => flags & ts.TypeFlags.Any)) return undefined;

  // An option that may be missing is one that was not given.
  const [convert, copy, commutative] = ["convert", "copy", "commutative"].map((name) => {
    const property = queries.propertyOf(options!)(name);
    return property && !(property.flags & ts.SymbolFlags.Optional)
      ? queries.typeOfSymbol(property)
      : undefined;
  });
  const commutes = !!commutative && checker.typeToString(commutative) !== "false";

  const properties = partsOf(methods).flatMap((each) => checker.getPropertiesOfType(each));
  return properties.flatMap((property) => {
    const { name: token, flags } = property;
    const given = queries.typeOfSymbol(property);
    const unary = unaryOperators.get(token.replace(/^unary /, ""));
    const binary = binaryOperators.get(token);
    const isUnary = !binary && !!unary;
    const key = isUnary ? unary.name : (binary?.name ?? compoundOperators.get(token)?.inPlace ?? "compare");
    const common = {
      token,
      method: textOf(given) ?? queries.signaturesOf(given)[0],
      copy: copy && (isUnary || binary?.group === "arithmetic") ? (textOf(copy) ?? true) : undefined,
      isSure: !(flags & ts.SymbolFlags.Optional) && partsOf(methods).length === 1,
    } as const;

    /** For `first op second`. With `isSwapped`, the method takes them in the other order. */
    const ruleFor = (first: Type, second: Type, isSwapped: boolean, isConverted: boolean): Rule =>
      isPrimitive(first)
        ? {
            ...common,
            key: binary?.reverse ?? key,
            owner: second,
            operand: first,
            isOwnerFirst: isSwapped,
            isConverted,
          }
        : { ...common, key, owner: first, operand: second, isOwnerFirst: !isSwapped, isConverted };

    return partsOf(left).flatMap((self): Rule[] => {
      if (isUnary) return [{ ...common, key, owner: self, operand: undefined, isOwnerFirst: true }];
      return partsOf(right).flatMap((other) => {
        const isConverted = !!convert && isPrimitive(other);
        const isMirrored = isConverted
          ? !!binary && binary.group !== "equality"
          : commutes && COMMUTING.test(token);
        const rule = ruleFor(self, other, false, isConverted);
        return isMirrored && other !== self ? [rule, ruleFor(other, self, !isConverted, isConverted)] : rule;
      });
    });
  });
}
