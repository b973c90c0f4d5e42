import Big from "big.js";
import BigNumber from "bignumber.js";
import { Decimal } from "decimal.js";
import { add, type Add } from "symops";
import "symops/big.js";
import "symops/bignumber.js";
import "symops/decimal.js";
import { typeOf } from "./type-of.js";

let d = new Decimal(1);
let b = new Big(1);
const Short = Decimal.clone({ precision: 4 });

typeOf(d + d).is<Decimal>(true);
typeOf((1 - d * 2) / new Short(3) ** 2n).is<Decimal>(true);
typeOf(2 ** (-d % 3)).is<Decimal>(true);
typeOf((d += 1)).is<Decimal>(true);
typeOf(d++).is<Decimal>(true);
typeOf([d < 1, 1 >= d, d == 1, 1 != d, d <= d]).is<boolean[]>(true);
typeOf(add(1, d)).is<Decimal>(true);
typeOf(d + " each").is<string>(true);

typeOf(b + b).is<Big>(true);
typeOf((1 - b * 2) / new (Big())(3) ** 2).is<Big>(true);
typeOf(2 ** (-b % 3)).is<Big>(true);
typeOf((b -= 1)).is<Big>(true);
typeOf([b < 1, 1 >= b, b == 1, 1 != b, b <= b]).is<boolean[]>(true);

let n = new BigNumber(1);
typeOf(n + n.plus(n * 2)).is<BigNumber>(true);
typeOf((1 - n * 2) / new (BigNumber.clone())(3) ** 2n).is<BigNumber>(true);
typeOf((n %= -n)).is<BigNumber>(true);
typeOf([n < 1, 1 >= n, n == 1, 1 != n, n <= n]).is<boolean[]>(true);

const twice = <T extends Add<T>>(value: T): T => value + value;
typeOf(twice(d)).is<Decimal>(true);
typeOf(twice(b)).is<Big>(true);

export const mistakes = [
  // @ts-expect-error two libraries
  d + b,
  // @ts-expect-error two libraries
  b * d,
  // @ts-expect-error two libraries
  d < b,
  // @ts-expect-error two libraries
  add(d, b),
  // @ts-expect-error two libraries
  n - b,
  // @ts-expect-error a string is not converted
  d * "2",
];
