import { computeUnlessOnText } from "./decimal-text";
import { createDispatch, type Unmatched } from "./dispatch";
import type {
  AddFunction,
  ArithmeticFunction,
  EqualityFunction,
  OrderingFunction,
  UnaryFunction,
  UpdateFunction,
} from "./function-types";
import { keys, NotImplemented } from "./keys";
import { type Covers, type Native, type Operator, type OperatorName, operators } from "./operators/table";
import { isObject, natively } from "./values";

/** An operator as a function. Compiled code calls these, and reads their properties. */
function createFunction(operator: Operator, unmatched: Unmatched, assigns: boolean): object {
  "use native operators";
  const { group, token, native, reverse } = operator;
  const dispatch = createDispatch(operator, unmatched, assigns);
  const mayWorkOnText = unmatched !== "native" && (operator.name === "add" || group === "ordering");
  const convertAndCompute: Native = mayWorkOnText ? (a, b) => computeUnlessOnText(operator, a, b) : native;
  const apply = (left: unknown, right: unknown, answer?: unknown): unknown => {
    if (!isObject(left) && !isObject(right)) return native(left, right);
    const result = dispatch(left, right, answer);
    return result === NotImplemented ? natively(convertAndCompute, left, right) : result;
  };
  const applyUnary = (operand: unknown, answer?: unknown): unknown => apply(operand, undefined, answer);
  // The old value and the new one. The native operator converts the old one, and does so once.
  const postfix = (operand: number): unknown[] => {
    const next = isObject(operand) ? dispatch(operand, undefined) : NotImplemented;
    if (next !== NotImplemented) return [operand, next];
    return natively(() => [token === "++" ? operand++ : operand--, operand]);
  };

  const isDefault = unmatched === "throw" && !assigns;
  const ifOverloading = isDefault && createFunction(operator, "ifOverloading", false);
  return Object.assign(reverse ? apply : applyUnary, {
    inPlace: keys[operator.inPlace!],
    postfix: group === "update" && postfix,
    assign: group === "arithmetic" && !assigns && createFunction(operator, unmatched, true),
    native: isDefault && createFunction(operator, "native", false),
    ifOverloading,
    // Compiled code calls it by this name, since the long one made a bundle of arithmetic 1% larger.
    o: ifOverloading,
  });
}

const functions = Object.fromEntries(
  operators.map((operator) => [operator.name, createFunction(operator, "throw", false)]),
);

interface Functions {
  add: AddFunction;
  subtract: ArithmeticFunction<
    typeof Symbol.subtract,
    typeof Symbol.reverseSubtract,
    typeof Symbol.subtractAssign
  >;
  multiply: ArithmeticFunction<
    typeof Symbol.multiply,
    typeof Symbol.reverseMultiply,
    typeof Symbol.multiplyAssign
  >;
  divide: ArithmeticFunction<typeof Symbol.divide, typeof Symbol.reverseDivide, typeof Symbol.divideAssign>;
  remainder: ArithmeticFunction<
    typeof Symbol.remainder,
    typeof Symbol.reverseRemainder,
    typeof Symbol.remainderAssign
  >;
  exponentiate: ArithmeticFunction<
    typeof Symbol.exponentiate,
    typeof Symbol.reverseExponentiate,
    typeof Symbol.exponentiateAssign
  >;
  bitwiseAnd: ArithmeticFunction<
    typeof Symbol.bitwiseAnd,
    typeof Symbol.reverseBitwiseAnd,
    typeof Symbol.bitwiseAndAssign
  >;
  bitwiseOr: ArithmeticFunction<
    typeof Symbol.bitwiseOr,
    typeof Symbol.reverseBitwiseOr,
    typeof Symbol.bitwiseOrAssign
  >;
  bitwiseXor: ArithmeticFunction<
    typeof Symbol.bitwiseXor,
    typeof Symbol.reverseBitwiseXor,
    typeof Symbol.bitwiseXorAssign
  >;
  shiftLeft: ArithmeticFunction<
    typeof Symbol.shiftLeft,
    typeof Symbol.reverseShiftLeft,
    typeof Symbol.shiftLeftAssign
  >;
  shiftRight: ArithmeticFunction<
    typeof Symbol.shiftRight,
    typeof Symbol.reverseShiftRight,
    typeof Symbol.shiftRightAssign
  >;
  shiftRightUnsigned: ArithmeticFunction<
    typeof Symbol.shiftRightUnsigned,
    typeof Symbol.reverseShiftRightUnsigned,
    typeof Symbol.shiftRightUnsignedAssign
  >;
  equals: EqualityFunction<typeof Symbol.equals>;
  notEquals: EqualityFunction<typeof Symbol.notEquals>;
  lessThan: OrderingFunction<typeof Symbol.lessThan, typeof Symbol.greaterThan>;
  lessThanOrEqual: OrderingFunction<typeof Symbol.lessThanOrEqual, typeof Symbol.greaterThanOrEqual>;
  greaterThan: OrderingFunction<typeof Symbol.greaterThan, typeof Symbol.lessThan>;
  greaterThanOrEqual: OrderingFunction<typeof Symbol.greaterThanOrEqual, typeof Symbol.lessThanOrEqual>;
  negate: UnaryFunction<typeof Symbol.negate>;
  unaryPlus: UnaryFunction<typeof Symbol.unaryPlus>;
  bitwiseNot: UnaryFunction<typeof Symbol.bitwiseNot>;
  increment: UpdateFunction<typeof Symbol.increment>;
  decrement: UpdateFunction<typeof Symbol.decrement>;
}

/** Each operator as a function, which needs no compiler: `add(a, b)` is `a + b`. Their types see a method's last four overloads. */
export const {
  add,
  subtract,
  multiply,
  divide,
  remainder,
  exponentiate,
  bitwiseAnd,
  bitwiseOr,
  bitwiseXor,
  shiftLeft,
  shiftRight,
  shiftRightUnsigned,
  equals,
  notEquals,
  lessThan,
  lessThanOrEqual,
  greaterThan,
  greaterThanOrEqual,
  negate,
  unaryPlus,
  bitwiseNot,
  increment,
  decrement,
} = functions as unknown as Functions;

/** @internal */
export type EveryFunctionIsExported = Covers<OperatorName, keyof typeof import("./functions")>;
