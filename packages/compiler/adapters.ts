import { ADAPTERS_FOLDER } from "../runtime";

/** A library that symops gives operators. */
export interface Adapter {
  /** What the user imports. */
  readonly entry: string;
  /** What compiled code imports in a file whose operators rest on it, if that is not the entry. */
  readonly added?: string;
  /** The name of its file in `packages/adapters`. */
  readonly file: string;
  /** The classes that it extends, and the files that declare them. */
  readonly library?: { readonly classes: RegExp; readonly files: RegExp };
  /** If its comparisons give objects, which JavaScript takes for true: what to write in the place of a condition. */
  readonly conditions?: string;
}

export const ADAPTERS: readonly Adapter[] = [
  { entry: "symops/big.js", file: "big", library: { classes: /^Big$/, files: /\/big\.js\/.*\.d\.m?ts$/ } },
  {
    entry: "symops/decimal.js",
    file: "decimal",
    library: { classes: /^Decimal$/, files: /\/decimal\.js\/.*\.d\.m?ts$/ },
  },
  {
    entry: "symops/bignumber.js",
    file: "bignumber",
    library: { classes: /^BigNumber$/, files: /\/bignumber\.js\/.*\.d\.[cm]?ts$/ },
  },
  {
    entry: "symops/prisma",
    file: "prisma",
    library: { classes: /^Decimal$/, files: /\/@prisma\/client(-runtime-utils)?\/.*\.d\.m?ts$/ },
  },
  {
    entry: "symops/three",
    file: "three",
    library: {
      classes: /^(Vector[234]|Matrix[34]|Color|Quaternion)$/,
      files: /\/three\/src\/math\/\w+\.d\.ts$/,
    },
  },
  { entry: "symops/three/in-place", file: "three-in-place" },
  {
    entry: "symops/three/tsl",
    file: "three-tsl",
    library: { classes: /^Node(Class)?$/, files: /\/three\/src\/nodes\/core\/Node\.d\.ts$/ },
    conditions: "Write If(…), select(…), .and(…), .or(…) or .not(), or === to test for the same node.",
  },
  {
    entry: "symops/babylon",
    file: "babylon",
    library: {
      classes: /^(Vector[234]|Matrix|Color[34]|Quaternion)$/,
      files: /\/@babylonjs\/core\/Maths\/math\.(vector|color)(\.pure)?\.d\.ts$/,
    },
  },
  {
    entry: "symops/temporal",
    added: "symops/temporal/when-ready",
    file: "temporal",
    library: {
      classes: /^(Instant|Duration|ZonedDateTime|Plain(Date|Time|DateTime|YearMonth|MonthDay))$/,
      files: /\/temporal-spec\/.*\.d\.[cm]?ts$|\/lib\.\w+\.temporal\.d\.ts$/,
    },
  },
  { entry: "symops/collections", file: "collections" },
];

/** Whether a text has this module's name in quotes. */
export function mentions(text: string, module: string): boolean {
  return text.includes(`"${module}"`) || text.includes(`'${module}'`);
}

const IN_ADAPTERS = new RegExp(String.raw`/dist/${ADAPTERS_FOLDER}/([\w-]+?)(-types)?\.d\.m?ts$`);

/** The adapter that declares a file. */
export function adapterIn(fileName: string): Adapter | undefined {
  const name = IN_ADAPTERS.exec(fileName)?.[1];
  return ADAPTERS.find(({ file }) => file === name);
}
