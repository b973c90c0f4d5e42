import { type KeyName, keyTexts, operators } from "../../runtime";

/** What other languages and libraries call these keys. */
const OTHER_NAMES: Partial<Record<KeyName, string>> = {
  add: "plus addition",
  subtract: "sub minus subtraction",
  multiply: "mul mult times multiplication",
  divide: "div truediv division",
  remainder: "rem mod modulo modulus",
  exponentiate: "pow power exp exponent exponentiation",
  bitwiseAnd: "and bitand",
  bitwiseOr: "or bitor",
  bitwiseXor: "xor bitxor",
  bitwiseNot: "not bitnot invert",
  shiftLeft: "shl lshift leftshift",
  shiftRight: "shr rshift rightshift",
  shiftRightUnsigned: "ushr unsignedrightshift",
  equals: "eq",
  notEquals: "ne neq",
  lessThan: "lt less",
  lessThanOrEqual: "le lte",
  greaterThan: "gt greater",
  greaterThanOrEqual: "ge gte",
  negate: "neg negation unaryminus",
  unaryPlus: "pos",
  increment: "inc",
  decrement: "dec",
  compare: "cmp compareto",
};

/** Each spelling of a key, in lower case. Python has `radd` and `iadd`. */
function spellingsOf(key: string): string[] {
  const namesOf = (name: string): string[] => [
    name.toLowerCase(),
    ...(OTHER_NAMES[name as KeyName]?.split(" ") ?? []),
  ];
  const { name, reverse } =
    operators.find((row) => row.inPlace && [row.reverse, row.inPlace].includes(key)) ?? {};
  if (!name) return namesOf(key);
  return namesOf(name).flatMap((each) =>
    key === reverse ? [`reverse${each}`, `r${each}`, `${each}right`] : [`${each}assign`, `i${each}`],
  );
}

/** Whether two words differ by one letter that is added, dropped, changed, or swapped with the next. */
function isOneSlipApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  return [
    x.slice(1) === y,
    x === y.slice(1),
    x.slice(1) === y.slice(1),
    x[1] + x[0] + x.slice(2) === y,
  ].includes(true);
}

const SPELLINGS = new Map(
  Object.keys(keyTexts).flatMap((key) => spellingsOf(key).map((word) => [word, key])),
);

/** The key that `Symbol.mul` or `Symbol.substract` was probably meant to be. Nothing, for any other symbol. */
export function keyMeantBy(name: string): string | undefined {
  const word = name.toLowerCase().replaceAll("_", "");
  const isClose = (other: string): boolean =>
    word.length > 4 && word[0] === other[0] && isOneSlipApart(word, other);
  return SPELLINGS.get(word) ?? [...SPELLINGS].find(([other]) => isClose(other))?.[1];
}
