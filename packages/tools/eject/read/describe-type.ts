import type TS from "typescript";
import type { CheckedProgram } from "../../../types";

/** A type, in a form that can be compared with one of another program. */
export interface DescribedType {
  readonly text: string;
  /** The same for the same type, in whichever order the checker has met the members of a union. */
  readonly key: string;
}

/** `TypeFormatFlags.NoTruncation`, in every version. */
const NO_TRUNCATION = 1;
/** A type may hold itself. */
const DEEPEST = 6;

export function describeType({ checker, queries }: CheckedProgram, type: TS.Type): DescribedType {
  const { TypeFlags, ObjectFlags } = queries.ts;
  const print = (each: TS.Type): string => queries.checker.typeToString(each, undefined, NO_TRUNCATION);
  const keyOf = (each: TS.Type, depth: number): string => {
    const keysOf = (parts: readonly TS.Type[]): string[] => parts.map((part) => keyOf(part, depth + 1));
    if (depth > DEEPEST) return print(each);
    if (each.flags & TypeFlags.Union) return `(${keysOf(queries.dialect.partsOf(each)).sort().join(" | ")})`;
    const symbol = each.getSymbol();
    const place = queries.declarationsOf(symbol)[0]?.getSourceFile().fileName;
    const isGeneric =
      each.flags & TypeFlags.Object && (each as TS.ObjectType).objectFlags & ObjectFlags.Reference;
    if (isGeneric)
      return `${place} ${symbol?.name}<${keysOf(queries.checker.getTypeArguments(each as TS.TypeReference))}>`;
    return print(each);
  };
  return checker.members(type).length
    ? { text: print(type), key: keyOf(type, 0) }
    : { text: "never", key: "never" };
}
