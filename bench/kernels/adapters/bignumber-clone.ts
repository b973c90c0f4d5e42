import BigNumber from "bignumber.js";
import { runWith } from "./bignumber.js";

const Cents = BigNumber.clone({ DECIMAL_PLACES: 2 });

export const run = (rounds: number): string => runWith(Cents, rounds);
export const input = 50;
