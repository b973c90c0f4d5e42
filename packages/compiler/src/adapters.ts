/** A library that symops gives operators. */
export interface Adapter {
  /** What the user imports. */
  readonly entry: string;
  /** What compiled code imports in a file whose operators rest on it. */
  readonly added: string;
  /** The name of its file in `packages/adapters/src`. */
  readonly file: string;
  /** Matches the file in which the library declares a class that gets operators. */
  readonly declaredIn?: RegExp;
  readonly classes: RegExp;
}

const adapter = (
  name: string,
  file: string,
  classes: RegExp,
  declaredIn?: RegExp,
  added = name,
): Adapter => ({
  entry: `symops/${name}`,
  added: `symops/${added}`,
  file,
  classes,
  declaredIn,
});

export const ADAPTERS: readonly Adapter[] = [
  adapter("big.js", "big", /^Big$/, /\/big\.js\//),
  adapter("decimal.js", "decimal", /^Decimal$/, /\/decimal\.js\//),
  adapter("prisma", "prisma", /^Decimal$/, /\/@prisma\//),
  adapter("three", "three", /^(Vector[234]|Matrix[34]|Color|Quaternion)$/, /\/three\/src\/math\//),
  adapter(
    "temporal",
    "temporal",
    /^(Instant|Duration|ZonedDateTime|Plain(Date|Time|DateTime|YearMonth|MonthDay))$/,
    /temporal[^/]*\/.*\.d\.[cm]?ts$|\/lib\.\w+\.temporal\.d\.ts$/,
    "temporal/when-ready",
  ),
  adapter("collections", "collections", /^(Readonly)?(Array|Set)$/, /\/lib\.[\w.]+\.d\.ts$/),
];

/** Whether a text has this module's name in quotes. */
export function mentions(text: string, module: string): boolean {
  return text.includes(`"${module}"`) || text.includes(`'${module}'`);
}
