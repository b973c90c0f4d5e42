import { keyTexts, type Operator, operators } from "../runtime";

/** The names of the method keys on `Symbol`. */
export const keyNames: ReadonlySet<string> = new Set(Object.keys(keyTexts));

const byToken = (rows: Operator[], suffix = ""): ReadonlyMap<string, Operator> =>
  new Map(rows.map((row) => [row.token + suffix, row]));

export const binaryOperators = byToken(operators.filter((row) => row.reverse));
export const unaryOperators = byToken(operators.filter((row) => !row.reverse));
export const compoundOperators = byToken(
  operators.filter((row) => row.inPlace),
  "=",
);
