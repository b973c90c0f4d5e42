import assert from "node:assert/strict";
import Big from "big.js";
import BigNumber from "bignumber.js";
import Decimal from "decimal.js";
import fc from "fast-check";
import "symops/big.js";
import "symops/bignumber.js";
import "symops/decimal.js";
import { assertUndefined, forAll, orderings, outcome } from "./check.mjs";

const ShortBig = Big();
ShortBig.DP = 3;
ShortBig.RM = Big.roundDown ?? 0;
const ShortDecimal = Decimal.clone({ precision: 4, rounding: Decimal.ROUND_DOWN });
const ShortBigNumber = BigNumber.clone({ DECIMAL_PLACES: 3, ROUNDING_MODE: BigNumber.ROUND_DOWN });

const text = fc
  .tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -20, max: 5 }))
  .map(([m, e]) => `${m}e${e}`);
const small = fc.integer({ min: -3, max: 3 });
const special = fc.constantFrom(NaN, Infinity, -Infinity, -0);
const primitive = fc.oneof(
  small,
  fc.integer().map((n) => n / 1000),
  fc.bigInt(-(10n ** 22n), 10n ** 22n),
  special,
);
const same = (actual, expected) => assert.deepEqual(outcome(actual), outcome(expected));

for (const Type of [Decimal, ShortDecimal, Big, ShortBig, BigNumber, ShortBigNumber]) {
  const instance = fc.oneof(text, small).map((value) => new Type(value));
  const pair = fc.oneof(
    fc.tuple(instance, instance),
    fc.tuple(instance, primitive),
    fc.tuple(primitive, instance),
  );

  forAll(pair, ([a, b]) => {
    // Older releases take no bigint.
    const [x, y] = [a, b].map((value) => (typeof value === "bigint" ? String(value) : value));
    same(
      () => a + b,
      () => new Type(x).plus(y),
    );
    same(
      () => a - b,
      () => new Type(x).minus(y),
    );
    same(
      () => a * b,
      () => new Type(x).times(y),
    );
    same(
      () => a / b,
      () => new Type(x).div(y),
    );
    same(
      () => a % b,
      () => new Type(x).mod(y),
    );
    same(
      () => [a == b, a != b],
      () => [new Type(x).eq(y), !new Type(x).eq(y)],
    );
    same(
      () => orderings(a, b),
      () => ["lt", "lte", "gt", "gte"].map((name) => new Type(x)[name](y)),
    );
  });

  forAll(instance, small, (a, n) => {
    for (const exponent of [n, BigInt(n), new Type(n)])
      same(
        () => a ** exponent,
        () => a.pow(n),
      );
    same(
      () => 3 ** new Type(n),
      () => new Type(3).pow(n),
    );
    same(
      () => -a,
      () => a.neg?.() ?? a.negated?.() ?? a.times(-1),
    );
    let [up, down] = [a, a];
    assert.equal(up++, a);
    down--;
    assert.deepEqual([up, down], [a.plus(1), a.minus(1)]);
  });

  const one = new Type(1);
  assert.equal(one + " each", "1 each");
  assert.equal(+one, 1);
  assert.equal(one == null, false);
  assertUndefined(
    () => one * "2",
    () => one + null,
    () => one + undefined,
    () => one < {},
    () => one + new Date(),
  );
}

assert.equal(String(2 / new ShortDecimal(3)), "0.6666");
assert.equal(String(2 / new ShortBig(3)), "0.666");
assert.equal(String(2 / new ShortBigNumber(3)), "0.666");
assert.equal(String(new BigNumber(2) / new ShortBigNumber(3)), "0.66666666666666666667");
assert.equal(String(new ShortBigNumber(2) / new BigNumber(3)), "0.666");
assert.equal(String(new Decimal(9) ** 0.5), "3");
assert.throws(() => new Big(9) ** 0.5, /Invalid exponent/);
assert.throws(() => new Big(9) ** new Big("2.00000000000000000000001"), /Invalid exponent/);

const [decimal, big] = [new Decimal(1), new Big(1)];
assertUndefined(
  () => decimal + big,
  () => big + decimal,
  () => decimal * big,
  () => big - decimal,
  () => decimal < big,
  () => new BigNumber(1) + big,
  () => big + new BigNumber(1),
  () => decimal * new ShortBigNumber(1),
  // The BigNumber of ethers has this flag too.
  () => new BigNumber(1) + { _isBigNumber: true, _hex: "0x01" },
);

// The first operator that meets a clone does as the later ones do.
for (const use of [(n) => n + 1, (n) => 1 + n, (n) => n + n, (n) => 2 ** n, (n) => -n + 3]) {
  const one = new (BigNumber.clone())(1);
  assert.deepEqual([use(one), use(one)], [one.plus(1), one.plus(1)]);
}
assert.deepEqual(orderings(new BigNumber(NaN), new BigNumber(1)), [false, false, false, false]);
assert.throws(() => new BigNumber(1) == "1", { name: "OperatorError" });

// A subclass's constructor may take something else, so a number is converted by the library's.
for (const Base of [BigNumber, BigNumber.clone(), Big, Decimal]) {
  class Dollars extends Base {
    constructor(cents) {
      super(new Base(cents).div(100));
    }
  }
  const price = new Dollars(700);
  const results = [price * 2n, 2 * price, price % 2, price ** 2, 10 - price, 14 / price, 6 < price];
  assert.deepEqual(results.map(String), ["14", "14", "1", "49", "3", "2", "true"]);
}

// Strict mode keeps refusing numbers, and nothing else.
const Strict = Big();
Strict.strict = true;
let strict = new Strict("2");
assert.throws(() => strict + 0.1, /Invalid (value|number)/);
assert.throws(() => 0.1 + strict, /Invalid (value|number)/);
// The `pow` of big.js 6.0.0 itself fails in strict mode.
if (outcome(() => strict.pow(2)) instanceof Big)
  assert.equal((-(strict ** strict) + strict ** 3).toString(), "4");
assert.equal((-strict + 1n + ++strict).toString(), "2");
