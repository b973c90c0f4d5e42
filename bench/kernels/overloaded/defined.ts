/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the interfaces type what defineOperator adds */
import { defineOperator } from "symops";

class Span { constructor(readonly ms: number) {} }
class Moment { constructor(readonly ms: number) {} }

const later = (moment: Moment, span: Span): Moment => new Moment(moment.ms + span.ms);
const between = (a: Moment, b: Moment): Span => new Span(a.ms - b.ms);
const earlier = (moment: Moment, span: Span): Moment => new Moment(moment.ms - span.ms);
const scale = (span: Span, k: number): Span => new Span(span.ms * k);
defineOperator("+", Moment, Span, later); // by hand:
defineOperator("-", Moment, Moment, between); // by hand:
defineOperator("-", Moment, Span, earlier); // by hand:
defineOperator("*", Span, Number, scale); // by hand:

interface Span { [Symbol.multiply](k: number): Span }
interface Moment {
  [Symbol.add](span: Span): Moment;
  [Symbol.subtract](other: Moment): Span;
}

export function run(count: number): number {
  const moments = Array.from({ length: 64 }, (_, i) => new Moment(i * 1000.5));
  for (let i = 0; i < count; i++) {
    const [from, to] = [moments[i & 63], moments[(i + 7) & 63]];
    moments[i & 63] = from + (to - from) * 0.001; // by hand: moments[i & 63] = later(from, scale(between(to, from), 0.001));
  }
  return moments[5].ms;
}
export const input = 500000;
