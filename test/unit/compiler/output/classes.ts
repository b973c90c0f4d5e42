// The classes that the cases share.
export declare class Vec {
  x: number;
  [Symbol.add](other: Vec): Vec;
  [Symbol.multiply](k: number): Vec;
  [Symbol.reverseMultiply](k: number): Vec;
  [Symbol.negate](): Vec;
}

export declare class Money {
  cents: number;
  [Symbol.add](other: Money): Money;
  [Symbol.addAssign](other: Money): void;
  [Symbol.coerce](cents: number): Money;
  [Symbol.increment](): Money;
  [Symbol.equals](other: Money): boolean;
  [Symbol.compare](other: Money): number;
}

export declare class Column {
  name: string;
  [Symbol.lessThan](value: number): { sql: string };
}
