import type { KeyName } from "../../../../runtime";

/** The usual names of the methods. The first that takes an operand gets it. */
export const NAMES = {
  add: "add plus addScalar",
  subtract: "sub subtract minus subScalar",
  multiply: "mul multiply times mult multipliedBy scale multiplyScalar",
  reverseMultiply: "mul multiply times mult multipliedBy scale multiplyScalar",
  divide: "div divide dividedBy divideScalar",
  remainder: "mod modulo rem remainder",
  exponentiate: "pow power",
  negate: "neg negate negated",
  equals: "equals eq equal isEqual isEqualTo",
  compare: "compare cmp compareTo comparedTo",
  lessThan: "lt lessThan",
  lessThanOrEqual: "lte lessThanOrEqual",
  greaterThan: "gt greaterThan",
  greaterThanOrEqual: "gte greaterThanOrEqual",
} satisfies Partial<Record<KeyName, string>>;

export type Key = keyof typeof NAMES;

export const isArithmetic = (key: string): boolean => !/^(equals|compare|less|greater)/.test(key);
