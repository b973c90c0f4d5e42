import "../runtime/main";

export interface Equatable<T> {
  [Symbol.equals](other: T): boolean;
}

/** A point in time or in the calendar. */
export interface Point<T, Duration> extends Equatable<T> {
  [Symbol.add](duration: Duration): T;
  [Symbol.reverseAdd](duration: Duration): T;
  [Symbol.subtract](duration: Duration): T;
  [Symbol.subtract](other: T): Duration;
  [Symbol.compare](other: T): number;
}

export interface Span<Duration> extends Equatable<Duration> {
  [Symbol.add](other: Duration): Duration;
  [Symbol.subtract](other: Duration): Duration;
  [Symbol.multiply](factor: number): Duration;
  [Symbol.reverseMultiply](factor: number): Duration;
  [Symbol.divide](other: Duration): number;
  [Symbol.divide](divisor: number): Duration;
  [Symbol.negate](): Duration;
  [Symbol.compare](other: Duration): number;
}
