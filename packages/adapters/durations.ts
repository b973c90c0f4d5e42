// Multiplies and divides a Temporal.Duration, for which Temporal has no methods. It computes in whole nanoseconds.

/** From the largest. As in Temporal's own arithmetic, a day has 24 hours. */
const NANOSECONDS = {
  weeks: 604_800e9,
  days: 86_400e9,
  hours: 3_600e9,
  minutes: 60e9,
  seconds: 1e9,
  milliseconds: 1e6,
  microseconds: 1e3,
  nanoseconds: 1,
};
const UNITS = Object.keys(NANOSECONDS) as (keyof typeof NANOSECONDS)[];

export type Fields = Record<(typeof UNITS)[number] | "months" | "years", number>;

export function lengthOf(duration: Fields): bigint {
  if (duration.years || duration.months)
    throw new RangeError(
      'A duration with months or years cannot be multiplied or divided, since its length depends on a date. Convert it first, as in duration.round({ largestUnit: "days", relativeTo: date })',
    );
  return UNITS.reduce((sum, unit) => sum + BigInt(duration[unit]) * BigInt(NANOSECONDS[unit]), 0n);
}

/** To the nearest nanosecond, and in no larger unit than the duration has. */
export function scale(duration: Fields, token: "*" | "/", factor: number): Partial<Fields> {
  if (!Number.isFinite(factor) || (token === "/" && factor === 0))
    throw new RangeError(`Duration ${token} ${factor} has no length`);
  const [above, below] = token === "*" ? fractionOf(factor) : fractionOf(factor).reverse();
  const twice = (2n * lengthOf(duration) * above) / below;
  let rest = (twice + (twice < 0n ? -1n : 1n)) / 2n;

  const fields: Partial<Fields> = {};
  for (const unit of UNITS.slice(UNITS.findIndex((each) => duration[each]))) {
    fields[unit] = Number(rest / BigInt(NANOSECONDS[unit]));
    rest %= BigInt(NANOSECONDS[unit]);
  }
  return fields;
}

/** A number as it is written, so that 0.1 is exactly a tenth. */
function fractionOf(number: number): [numerator: bigint, denominator: bigint] {
  const [, whole, decimals, exponent] = /^(-?\d)\.?(\d*)e(.*)$/.exec(number.toExponential())!;
  const shift = Number(exponent) - decimals.length;
  return [
    BigInt(whole + decimals + "0".repeat(Math.max(shift, 0))),
    BigInt("1" + "0".repeat(Math.max(-shift, 0))),
  ];
}
