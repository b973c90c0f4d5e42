/* eslint-disable @typescript-eslint/no-explicit-any, no-useless-assignment -- bare operators, on every value */

/** What JavaScript itself computes for an operator. */
export type Native = (left: any, right?: any) => any;

/** One operator. `name`, `reverse` and `inPlace` are names of keys on `Symbol`. */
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
  /** The argument to `Symbol.for` that gives the key of its `name`. */
  readonly key: string;
  readonly native: Native;
}

interface Row<Group extends Operator["group"], Token extends string, Name extends string> extends Operator {
  readonly group: Group;
  readonly token: Token;
  readonly name: Name;
}

const arithmetic = <const Token extends string, const Name extends string>(
  token: Token,
  name: Name,
  native: Native,
): Row<"arithmetic", Token, Name> & { reverse: `reverse${Capitalize<Name>}`; inPlace: `${Name}Assign` } => ({
  group: "arithmetic",
  token,
  name,
  native,
  key: token,
  reverse: `reverse${name.replace(/./, (first) => first.toUpperCase()) as Capitalize<Name>}`,
  inPlace: `${name}Assign`,
});

const comparison = <
  const Group extends "ordering" | "equality",
  const Token extends string,
  const Name extends string,
  const Reverse extends string,
>(
  group: Group,
  token: Token,
  name: Name,
  native: Native,
  reverse: Reverse,
): Row<Group, Token, Name> & { reverse: Reverse } => ({ group, token, name, native, key: token, reverse });

const prefix = <
  const Group extends "unary" | "update",
  const Token extends string,
  const Name extends string,
>(
  group: Group,
  token: Token,
  name: Name,
  native: Native,
  key: string = token,
): Row<Group, Token, Name> => ({ group, token, name, native, key });

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the types below are derived from the rows
function createRows() {
  "use native operators";
  return [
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
    comparison("equality", "==", "equals", (a, b) => a == b, "equals"),
    comparison("equality", "!=", "notEquals", (a, b) => a != b, "notEquals"),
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
}

type Rows = ReturnType<typeof createRows>[number];
type TokenOf<Group> = Extract<Rows, { group: Group }>["token"];

export type ArithmeticToken = TokenOf<"arithmetic">;
export type BinaryToken = TokenOf<"arithmetic" | "ordering" | "equality">;
export type CompoundToken = `${ArithmeticToken}=`;
export type UnaryToken = TokenOf<"unary">;
export type UpdateToken = TokenOf<"update">;
export type Token = BinaryToken | CompoundToken | UnaryToken | UpdateToken;

export type OperatorName = Rows["name"];
/** The name of a key on `Symbol`. */
export type KeyName =
  | OperatorName
  | Extract<Rows, { reverse: string }>["reverse"]
  | Extract<Rows, { inPlace: string }>["inPlace"]
  | "compare"
  | "coerce";

/**
 * `Covers<Token, "+" | …>` fails the type check if the second type lacks a member of the first. Each place
 * that needs an entry for every operator says so with this, so a new row names all that it still needs.
 */
export type Covers<Needed extends Given, Given> = Needed;

/** The one operator table. */
export const operators: readonly Operator[] = createRows();

/** The operators whose operands a rule may take in either order. */
export const COMMUTING = /^[+*&|^]$/;

/** The methods from which an operator is derived if neither operand has its own, in the order in which they are asked. */
export function basesOf({ group, token }: Operator): ("equals" | "compare")[] {
  if (token === "!=") return ["equals", "compare"];
  return group === "ordering" || group === "equality" ? ["compare"] : [];
}

/** From a key's name on `Symbol` to its argument to `Symbol.for`. */
export const keyTexts: Record<string, string> = { compare: "<=>", coerce: "coerce" };
for (const { token, name, key, reverse, inPlace } of operators) {
  keyTexts[name] = key;
  if (!inPlace) continue;
  keyTexts[reverse!] = `reverse ${token}`;
  keyTexts[inPlace] = `${token}=`;
}
