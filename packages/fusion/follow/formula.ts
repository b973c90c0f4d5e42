// A formula is a function reduced to what fusion can follow. All else in it is a `stop`, and a path that comes to one is
// left to the real function. Formulas are plain data, since compiled code carries them: see `carried.ts`.

/** A number is a local variable. 0 is `this`, and the parameters come next. */
export type FormulaCode =
  | number
  | readonly ["number", number]
  | readonly ["string", string]
  | readonly ["true" | "false" | "null" | "undefined" | "declined"]
  /** A top-level variable of the file. */
  | readonly ["outer", name: string]
  /** One of `CONSTANTS`, and a call of one of `FUNCTIONS` or of `Object.freeze`. */
  | readonly ["constant", path: string]
  | readonly ["builtin", path: string, operands: readonly FormulaCode[]]
  | readonly ["get", object: FormulaCode, name: string]
  | readonly ["call", object: FormulaCode, name: string, operands: readonly FormulaCode[]]
  /** A new one of `ARRAYS`, and `list[i]` for the index of the loop around. */
  | readonly ["array", type: string, length: FormulaCode]
  | readonly ["element", list: FormulaCode]
  /** A call of a top-level function of the file. */
  | readonly ["helper", name: string, operands: readonly FormulaCode[]]
  | readonly ["new", type: FormulaCode, operands: readonly FormulaCode[]]
  /** An operator that may call a method, `+=` and its kin too, and one that is JavaScript's own. `is` tests an annotation's class. */
  | readonly ["operator" | "native", token: string, operands: readonly FormulaCode[]]
  | readonly ["choose", test: FormulaCode, yes: FormulaCode, no: FormulaCode]
  | readonly ["and" | "or" | "otherwise", left: FormulaCode, right: FormulaCode]
  | Stop;

export type Statement =
  | readonly ["let", variable: number, value: FormulaCode]
  | readonly ["set", object: FormulaCode, name: string, value: FormulaCode]
  | readonly ["default", variable: number, value: FormulaCode]
  | readonly ["if", test: FormulaCode, yes: readonly Statement[], no: readonly Statement[]]
  /** for (let index = 0; index < bound; index++) { …constants; list[index] = value; } */
  | readonly [
      "fill",
      index: number,
      bound: FormulaCode,
      constants: readonly Statement[],
      list: FormulaCode,
      value: FormulaCode,
    ]
  | readonly ["return" | "run", value: FormulaCode]
  | Stop;

/** The reason, such as "has a for statement". A formula from a published package has none. */
export type Stop = readonly ["stop" | "throw", what?: string];

export type Formula = readonly [parameters: number, ...body: Statement[]];

/** By name. An operator's method is named by `memberName`. */
export type Formulas = Readonly<Record<string, Formula>>;

interface Enclosed {
  /** The top-level variables that its formulas read, in the order of the stamp's readers. */
  readonly outer: readonly string[];
  readonly helpers: Formulas;
}

export interface ClassFormulas extends Enclosed {
  readonly name: string;
  /** The fields' initialisers, and then the constructor. */
  readonly create: Formula;
  readonly methods: Formulas;
  readonly statics: Formulas;
  /** The static fields that may hold a number. */
  readonly constants: readonly string[];
  /** The names of its getters and setters. In a class with a loop, `methods` has each getter as `get name`. */
  readonly accessors: readonly string[];
  /** The fields that are declared as something other than a number. */
  readonly notNumbers: readonly string[];
}

/** A call of `defineOperator`. Its types are `Number`, or among `outer`. */
export interface RuleFormulas extends Enclosed {
  readonly token: string;
  readonly types: readonly string[];
  /** 1 if it may also serve its operands in the other order. */
  readonly commutes: number;
  readonly run: Formula;
}

export type Definition = ClassFormulas | RuleFormulas;

export const isClass = (definition: Definition): definition is ClassFormulas => "create" in definition;

/** What the method `[Symbol.add]` is called among `methods`. */
export const memberName = (key: string): string => `[${key}]`;

/** A name may be `constructor` or `toString`. */
export function formulaNamed(formulas: Formulas, name: string): Formula | undefined {
  return Object.hasOwn(formulas, name) ? formulas[name] : undefined;
}

export const ARRAYS = "Float32 Float64 Int8 Int16 Int32 Uint8 Uint8Clamped Uint16 Uint32"
  .split(" ")
  .map((name) => `${name}Array`);

/** The globals that fused code may name. */
export const GLOBALS = [
  "Symbol",
  "Math",
  "Number",
  "Object",
  "NaN",
  "Infinity",
  "isNaN",
  "isFinite",
  "ArrayBuffer",
  ...ARRAYS,
];

const words = (owner: string, names: string): string[] => names.split(" ").map((name) => owner + name);

export const CONSTANTS: ReadonlySet<string> = new Set([
  "NaN",
  "Infinity",
  ...words("Math.", "E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2"),
  ...words("Number.", "EPSILON MAX_SAFE_INTEGER MAX_VALUE MIN_SAFE_INTEGER MIN_VALUE NaN"),
  ...words("Number.", "NEGATIVE_INFINITY POSITIVE_INFINITY"),
]);

/** The functions that take numbers and do nothing but give a result, with its type. */
export const FUNCTIONS: ReadonlyMap<string, "number" | "boolean"> = new Map([
  ...[
    ...words("Math.", "abs acos acosh asin asinh atan atan2 atanh cbrt ceil clz32 cos cosh exp expm1 floor"),
    ...words("Math.", "fround hypot imul log log10 log1p log2 max min pow round sign sin sinh sqrt tan tanh"),
    "Math.trunc",
    "Number",
  ].map((path) => [path, "number"] as const),
  ...["isNaN", "isFinite", "Object.is", ...words("Number.", "isFinite isInteger isNaN isSafeInteger")].map(
    (path) => [path, "boolean"] as const,
  ),
]);

/** The index of the parameter that goes to this field and nowhere else, in a constructor that only fills its fields. */
export function parameterBehind(
  { create: [count, ...body] }: ClassFormulas,
  field: string,
): number | undefined {
  const isLiteral = (code: FormulaCode): boolean =>
    typeof code === "object" && /^(number|true|false)$/.test(code[0]);
  const isPlain = (each: Statement): boolean =>
    each[0] === "default"
      ? isLiteral(each[2])
      : each[0] === "set" && each[1] === 0 && (typeof each[3] === "number" || isLiteral(each[3]));
  const stores = body.filter((each) => each[0] === "set");
  const source = stores.findLast((each) => each[2] === field)?.[3];
  const isOnly = body.every(isPlain) && stores.filter((each) => each[3] === source).length === 1;
  return isOnly && typeof source === "number" && source > 0 && source <= count ? source - 1 : undefined;
}

/** How much there is to follow in a formula. What comes after an `if` counts once for each branch. */
export function sizeOf(statements: readonly Statement[], after = 0): number {
  const count = (part: unknown): number =>
    Array.isArray(part) ? part.reduce((sum: number, each) => sum + count(each), 1) : 0;
  return statements.reduceRight((rest, each) => {
    if (each[0] === "if") return count(each[1]) + sizeOf(each[2], rest) + sizeOf(each[3], rest);
    return count(each) + (/^(return|throw|stop)$/.test(each[0]) ? 0 : rest);
  }, after);
}
