import type TS from "typescript";
import type { PrimitiveCategory } from "../view/questions";
import type { Enums } from "./Queries";

type Type = TS.Type;

/** The category of the intersection of these types. Nothing, for an object. */
export function categoryOf(
  { TypeFlags: F }: Enums,
  parts: readonly Type[],
): PrimitiveCategory | "any" | undefined {
  const flags = parts.reduce((all, part) => all | part.flags, 0);
  if (flags & F.Any) return "any";
  if (flags & F.StringLike) return "string";
  if (flags & F.NumberLike) return "number";
  if (flags & F.BigIntLike) return "bigint";
  if (flags & F.BooleanLike) return "boolean";
  if (flags & F.ESSymbolLike) return "symbol";
  return flags & (F.Null | F.Undefined | F.Void) ? "nullish" : undefined;
}
