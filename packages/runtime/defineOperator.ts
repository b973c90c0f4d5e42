import { classOfGuard, lender } from "./guards";
import { keys, NotImplemented } from "./keys";
import { nameKey } from "./OperatorError";
import {
  type BinaryToken,
  COMMUTING,
  type CompoundToken,
  operators,
  type UnaryToken,
  type UpdateToken,
} from "./operators/table";
import type { Definition, Instance, Type } from "./rule-types";
import { addRule, type Implementation, isObjectClass, primitiveOf, type Rule } from "./rules";
import { ruleStamps } from "./stamp";
import { isClass, isObject, keepsNativeKey } from "./values";

/** The last argument of `defineOperator`. */
export interface DefineOptions {
  /** The operands may stand in either order: `2 * v` is `v * 2`. For `+`, `*`, `&`, `|` and `^`. */
  commutative?: boolean;
}

type Binary = BinaryToken | CompoundToken | "<=>";
type Run<Left extends Type, Right extends Type> = (left: Instance<Left>, right: Instance<Right>) => unknown;
/** As `adapt` would be given it. */
type Mapping<Token extends string, Method> = Token extends unknown ? { [Key in Token]: Method } : never;

/** Defines a binary operator for a pair of types. Returns a function that undoes it. */
export function defineOperator<
  Left extends Type,
  Right extends Type,
  Token extends Binary = Binary,
  Method extends Run<Left, Right> = Run<Left, Right>,
  const Options extends DefineOptions = DefineOptions,
>(
  operator: Token,
  left: Left,
  right: Right,
  implementation: Method,
  options?: Options,
): Definition<Instance<Left>, Instance<Right>, Mapping<Token, Method>, Options>;
/** Defines a unary operator for a type. Returns a function that undoes it. */
export function defineOperator<
  Operand extends Type,
  Token extends UnaryToken | UpdateToken = UnaryToken | UpdateToken,
  Method extends (operand: Instance<Operand>) => unknown = (operand: Instance<Operand>) => unknown,
>(
  operator: Token,
  operand: Operand,
  implementation: Method,
): Definition<Instance<Operand>, never, Mapping<`unary ${Token}`, Method>, object>;
export function defineOperator(token: string, ...rest: unknown[]): () => void {
  const [options = {}] = rest.splice(3) as object[];
  const run = rest.pop() as Implementation;
  const isType = (type: unknown): boolean =>
    typeof type === "function" || isObject((type as Type | null)?.prototype);
  if (typeof run !== "function" || !rest.length || !rest.every(isType))
    refuse(token, "expected one or two classes or type guards, then a function");
  const { commutative, ...others } = options as DefineOptions;
  const [unknown] = Object.keys(others);
  if (unknown || typeof options !== "object")
    refuse(token, `unknown option "${unknown ?? options}". The one option is "commutative"`);
  if (commutative && !COMMUTING.test(token)) refuse(token, "only + * & | and ^ can be commutative");

  const types = (rest as Type[]).map((type) =>
    typeof type === "function" && !primitiveOf(type) && !isClass(type) ? classOfGuard(type) : type,
  );
  const [left, right] = types;
  const orders = commutative && left !== right ? [false, true] : [false];
  const rules = orders.map((isSwapped) => ruleFor(token, isSwapped ? [right, left] : types, run, isSwapped));
  const undos = rules.map(([key, rule]) => addRule(key, rule));
  ruleStamps.delete(run);

  // After `Complex.prototype = { … }`, an instance's constructor is Object.
  for (const { prototype, name } of types)
    if (!Object.prototype.hasOwnProperty.call(prototype, "constructor"))
      Reflect.defineProperty(prototype as object, nameKey, { value: name });
  return () => undos.forEach((undo) => undo());
}

function refuse(token: string, reason: string): never {
  throw new TypeError(`Cannot define ${token}: ${reason}`);
}

/** The rule for operands in this order, with its key. With `isSwapped`, `run` takes them in the other. */
function ruleFor(
  token: string,
  [left, right]: Type[],
  run: Implementation,
  isSwapped: boolean,
): [symbol, Rule] {
  "use native operators";
  const operator = operators.find((row) => row.token === token && !row.reverse === !right);
  const isCompare = token === "<=>";
  if (
    !operator &&
    !(right && (isCompare || operators.some((row) => row.inPlace && `${row.token}=` === token)))
  )
    refuse(token, `no such ${right ? "binary" : "unary"} operator`);

  const isOfRight = !!primitiveOf(left);
  if (isOfRight && (!right || primitiveOf(right) || !(operator || isCompare)))
    refuse(token, "primitives keep their native operators");
  const [owner, other] = isOfRight ? [right, left] : [left, right];
  const key = operator ? keys[isOfRight ? operator.reverse! : operator.name] : Symbol.for(token);
  const original = Object.getOwnPropertyDescriptor(owner.prototype, key);
  if (isObjectClass(owner)) refuse(token, "the method would land on Object.prototype");
  if (original ? !original.configurable : !Object.isExtensible(owner.prototype))
    refuse(token, `${owner.name}.prototype is frozen`);

  const isReversed = isOfRight !== isSwapped;
  // The values of all guards borrow the same methods, and `compare` answers for its owner.
  const indirect: Implementation = (...operands) => {
    if (owner.prototype === lender && !(operands[Number(isReversed)] instanceof (owner as typeof Object)))
      return NotImplemented;
    const result = run(...operands);
    return isCompare && isOfRight && result !== NotImplemented ? -(result as number) : result;
  };
  const isDirect = owner.prototype !== lender && !(isCompare && isOfRight);
  const marks = { stamp: ruleStamps.get(run), keepsNative: keepsNativeKey in run };
  return [key, { owner, other, run: isDirect ? run : indirect, isReversed, ...marks }];
}
