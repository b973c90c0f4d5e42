// What the analysis can know or guess of a value.
import type { PrimitiveType } from "../host/reader";

/** What is known of a value, from the most to the least. */
export type Knowledge = "string" | "primitive" | "unknown";

/** What a value probably is. A guess only picks between forms that mean the same. */
export type Guess = "number" | "bigint" | "string" | "object";

/**
 * What the types say of an operand. The output relies on a primitive type, and the others are only guesses.
 * A `"receiver"` is likely an object, at a site that is expected to call a method.
 */
export type OperandType = PrimitiveType | "receiver" | `likely ${Guess}` | "mixed";

export function isPrimitive(known: Knowledge | undefined): boolean {
  return known === "string" || known === "primitive";
}
