// The methods that the operators of our adapters stand for. A row is a promise that both always give the same result.

export interface Row {
  /** The adapter's `file` in `ADAPTERS`. */
  readonly adapter: string;
  readonly owner: string;
  /** The name of a key. That of an ordering also serves where the operator goes through `compare`. */
  readonly key: string;
  /** A class's name, or `number`. A unary operator has none. */
  readonly operand?: string;
  /** The method's name, and then any other names of that same method. */
  readonly names: readonly string[];
  /** For a method that mutates: the one that copies the owner first. */
  readonly copy?: string;
}

/** `methods` gives each key its names, with spaces between them. */
function rows(
  adapter: string,
  owner: string,
  operands: readonly (string | undefined)[],
  methods: Record<string, string>,
  copy?: string,
): Row[] {
  return operands.flatMap((operand) =>
    Object.entries(methods).map(([key, names]) => ({
      adapter,
      owner,
      key,
      operand,
      names: names.split(" "),
      copy,
    })),
  );
}

const UNARY = [undefined];
const COMMUTING = { reverseAdd: "plus", reverseMultiply: "times" };

const big = [
  ...rows("big", "Big", ["Big", "number"], {
    add: "plus add",
    subtract: "minus sub",
    multiply: "times mul",
    divide: "div",
    remainder: "mod",
    equals: "eq",
    compare: "cmp",
    lessThan: "lt",
    lessThanOrEqual: "lte",
    greaterThan: "gt",
    greaterThanOrEqual: "gte",
  }),
  ...rows("big", "Big", ["number"], { exponentiate: "pow", ...COMMUTING }),
  ...rows("big", "Big", UNARY, { negate: "neg" }),
];

const decimal = ["decimal", "prisma"].flatMap((adapter) => [
  ...rows(adapter, "Decimal", ["Decimal", "number"], {
    add: "plus add",
    subtract: "minus sub",
    multiply: "times mul",
    divide: "div dividedBy",
    remainder: "mod modulo",
    exponentiate: "pow toPower",
    equals: "eq equals",
    compare: "cmp comparedTo",
    lessThan: "lt lessThan",
    lessThanOrEqual: "lte lessThanOrEqualTo",
    greaterThan: "gt greaterThan",
    greaterThanOrEqual: "gte greaterThanOrEqualTo",
  }),
  ...rows(adapter, "Decimal", ["number"], COMMUTING),
  ...rows(adapter, "Decimal", UNARY, { negate: "neg negated" }),
]);

// `comparedTo` has no row: it gives null for NaN, and `null <= 0` is true.
const bignumber = [
  ...rows("bignumber", "BigNumber", ["BigNumber", "number"], {
    add: "plus",
    subtract: "minus",
    multiply: "times multipliedBy",
    divide: "div dividedBy",
    remainder: "mod modulo",
    exponentiate: "pow exponentiatedBy",
    equals: "eq isEqualTo",
    lessThan: "lt isLessThan",
    lessThanOrEqual: "lte isLessThanOrEqualTo",
    greaterThan: "gt isGreaterThan",
    greaterThanOrEqual: "gte isGreaterThanOrEqualTo",
  }),
  ...rows("bignumber", "BigNumber", ["number"], COMMUTING),
  ...rows("bignumber", "BigNumber", UNARY, { negate: "negated" }),
];

const VECTORS = ["Vector2", "Vector3", "Vector4"];
const COMPONENTWISE = { add: "add", multiply: "multiply" };
const SCALAR = {
  add: "addScalar",
  reverseAdd: "addScalar",
  multiply: "multiplyScalar",
  reverseMultiply: "multiplyScalar",
};

const three = [
  ...[...VECTORS, "Color"].flatMap((type) => [
    ...rows("three", type, [type], COMPONENTWISE, "clone"),
    ...rows("three", type, ["number"], SCALAR, "clone"),
    ...rows("three", type, [type], { equals: "equals" }),
  ]),
  // Color.sub stops at zero, and the operator does not.
  ...VECTORS.flatMap((type) => [
    ...rows("three", type, [type], { subtract: "sub" }, "clone"),
    ...rows("three", type, ["number"], { divide: "divideScalar" }, "clone"),
    ...rows("three", type, UNARY, { negate: "negate" }, "clone"),
  ]),
  ...["Vector2", "Vector3"].flatMap((type) => rows("three", type, [type], { divide: "divide" }, "clone")),
  ...["Matrix3", "Matrix4", "Quaternion"].flatMap((type) => [
    ...rows("three", type, [type], { multiply: "multiply" }, "clone"),
    ...rows("three", type, [type], { equals: "equals" }),
  ]),
];

const babylon = [
  ...[...VECTORS, "Color3", "Color4", "Quaternion", "Matrix"].flatMap((type) => [
    ...rows("babylon", type, [type], { add: "add", multiply: "multiply", equals: "equals" }),
    // This one `subtract` changes its owner.
    ...rows("babylon", type, [type], { subtract: "subtract" }, type === "Matrix" ? "clone" : undefined),
    ...rows("babylon", type, ["number"], { multiply: "scale", reverseMultiply: "scale" }),
  ]),
  ...VECTORS.flatMap((type) => rows("babylon", type, [type], { divide: "divide" })),
  ...[...VECTORS, "Quaternion", "Matrix"].flatMap((type) =>
    rows("babylon", type, UNARY, { negate: "negate" }),
  ),
];

const POINTS = ["Instant", "ZonedDateTime", "PlainDateTime", "PlainDate", "PlainTime", "PlainYearMonth"];

const temporal = [
  ...POINTS.flatMap((type) => [
    ...rows("temporal", type, ["Duration"], { add: "add", reverseAdd: "add", subtract: "subtract" }),
    ...rows("temporal", type, [type], { subtract: "since", equals: "equals" }),
  ]),
  ...rows("temporal", "PlainMonthDay", ["PlainMonthDay"], { equals: "equals" }),
  ...rows("temporal", "Duration", ["Duration"], { add: "add", subtract: "subtract" }),
  ...rows("temporal", "Duration", UNARY, { negate: "negated" }),
];

// Node 20 lacks the methods that the operators of sets stand for.
const ARRAYS = ["Array", "ReadonlyArray"];
const collections = ARRAYS.flatMap((type) => rows("collections", type, ARRAYS, { add: "concat" }));

export const TABLE: readonly Row[] = [
  ...big,
  ...decimal,
  ...bignumber,
  ...three,
  ...babylon,
  ...temporal,
  ...collections,
];
