// What the analysis can know or guess of a value.
import type { PrimitiveType } from "../host/reader";

/** What is known of a value, from the most to the least. */
export type Knowledge = "string" | "primitive" | "unknown";

/** What a value probably is. A guess only picks between forms that mean the same. */
export type Guess = "number" | "bigint" | "string" | "object";

/**
 * What the types say of an operand. The output relies on a primitive type, and on `"receiver"`: an object that has its
 * side's own method for the operator, or for a compound assignment the in-place one. The others are only guesses.
 */
export type OperandType = PrimitiveType | "receiver" | `likely ${Guess}` | "mixed";

export function isPrimitive(known: Knowledge | undefined): boolean {
  return known === "string" || known === "primitive";
}
