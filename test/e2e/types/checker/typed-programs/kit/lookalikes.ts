// Pairs of types with the same members, which are numbers in one and amounts in the other.
import { Amount } from "./library";

export interface Plain {
  it: number;
}
export interface Exact {
  it: Amount;
}
export const plain = (): Plain => ({ it: 3 });
export const exact = (): Exact => ({ it: new Amount(3) });
export const three = (): number => 3;
export const threeExactly = (): Amount => new Amount(3);

export class Counter {
  field = 3;
  list: number[] = [3];
  inner: Plain = plain();
  get getter(): number {
    return 3;
  }
  method(): number {
    return 3;
  }
  each<R>(use: (it: number) => R): R {
    return use(3);
  }
}

export class Purse {
  field = new Amount(3);
  list: Amount[] = [new Amount(3)];
  inner: Exact = exact();
  get getter(): Amount {
    return new Amount(3);
  }
  method(): Amount {
    return new Amount(3);
  }
  each<R>(use: (it: Amount) => R): R {
    return use(new Amount(3));
  }
}

export class Box<T> {
  constructor(public value: T) {}
}
export const box = <T>(value: T): { value: T } => ({ value });
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is there to make one
export const loose = (value: unknown): any => value;
export const second = <T>(_first: T, other: NoInfer<T>): T => other;
export const pipe = <A, B>(value: A, step: (value: A) => B): B => step(value);
export const mapping =
  <A, B>(change: (item: A) => B) =>
  (items: A[]): B[] =>
    items.map(change);
