/* eslint-disable @typescript-eslint/no-explicit-any, no-useless-assignment -- bare operators, on every value */

/** What JavaScript itself computes for an operator. */
export type Native = (left: any, right?: any) => any;

/** One operator. Its fields that end in a key's name are properties of `Symbol`. */
export interface Operator {
  readonly group: "arithmetic" | "ordering" | "equality" | "unary" | "update";
  /** The operator as it is written. */
  readonly token: string;
  /** Names the left operand's method and the operator's function. */
  readonly name: string;
  /** Names the right operand's method. */
  readonly reverse?: string;
  /** Names the in-place method. */
  readonly inPlace?: string;
  readonly native: Native;
}

export interface Table {
  readonly operators: readonly Operator[];
  /** From a key's name on `Symbol` to its argument to `Symbol.for`. */
  readonly keys: Readonly<Record<string, string>>;
}

function createTable(): Table {
  "use native operators";
  const keys: Record<string, string> = { compare: "<=>", coerce: "coerce" };

  const arithmetic = (token: string, name: string, native: Native): Operator => {
    const reverse = `reverse${name[0].toUpperCase()}${name.slice(1)}`;
    const inPlace = `${name}Assign`;
    keys[name] = token;
    keys[reverse] = `reverse ${token}`;
    keys[inPlace] = `${token}=`;
    return { group: "arithmetic", token, name, native, reverse, inPlace };
  };
  const comparison = (
    group: Operator["group"],
    token: string,
    name: string,
    native: Native,
    reverse = name,
  ): Operator => {
    keys[name] = token;
    return { group, token, name, native, reverse };
  };
  const prefix = (
    group: Operator["group"],
    token: string,
    name: string,
    native: Native,
    key = token,
  ): Operator => {
    keys[name] = key;
    return { group, token, name, native };
  };

  const operators = [
    arithmetic("+", "add", (a, b) => a + b),
    arithmetic("-", "subtract", (a, b) => a - b),
    arithmetic("*", "multiply", (a, b) => a * b),
    arithmetic("/", "divide", (a, b) => a / b),
    arithmetic("%", "remainder", (a, b) => a % b),
    arithmetic("**", "exponentiate", (a, b) => a ** b),
    arithmetic("&", "bitwiseAnd", (a, b) => a & b),
    arithmetic("|", "bitwiseOr", (a, b) => a | b),
    arithmetic("^", "bitwiseXor", (a, b) => a ^ b),
    arithmetic("<<", "shiftLeft", (a, b) => a << b),
    arithmetic(">>", "shiftRight", (a, b) => a >> b),
    arithmetic(">>>", "shiftRightUnsigned", (a, b) => a >>> b),
    comparison("equality", "==", "equals", (a, b) => a == b),
    comparison("equality", "!=", "notEquals", (a, b) => a != b),
    comparison("ordering", "<", "lessThan", (a, b) => a < b, "greaterThan"),
    comparison("ordering", "<=", "lessThanOrEqual", (a, b) => a <= b, "greaterThanOrEqual"),
    comparison("ordering", ">", "greaterThan", (a, b) => a > b, "lessThan"),
    comparison("ordering", ">=", "greaterThanOrEqual", (a, b) => a >= b, "lessThanOrEqual"),
    prefix("unary", "-", "negate", (a) => -a, "minus"),
    prefix("unary", "+", "unaryPlus", (a) => +a, "plus"),
    prefix("unary", "~", "bitwiseNot", (a) => ~a),
    prefix("update", "++", "increment", (a) => ++a),
    prefix("update", "--", "decrement", (a) => --a),
  ];
  return { operators, keys };
}

/** The one operator table. */
export const table: Table = createTable();
