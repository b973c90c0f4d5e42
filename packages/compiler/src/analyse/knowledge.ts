// What the analysis can know or guess of a value.
import type { PrimitiveType } from "../host/reader";

/** What is known of a value, from the most to the least. `"suspect"`: its TypeScript type is a guess. */
export type Knowledge = "string" | "primitive" | "unknown" | "suspect";

/** What a value probably is. A guess only picks between forms that mean the same. */
export type Guess = "number" | "bigint" | "string" | "object";

/**
 * What a type checker says of an operand. `"any"` is also a type that is not to be trusted. A `"receiver"` is an
 * object that has its side's own method for the operator, or for a compound assignment the in-place one.
 */
export type OperandType = PrimitiveType | "receiver" | "object" | "any" | "mixed";

export function isPrimitive(known: Knowledge | undefined): boolean {
  return known === "string" || known === "primitive";
}
