/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- declaration merging */
import { adapt } from "./adapt-class";
import type { Equatable, Point, Span } from "./temporal-types";

// Merges with TypeScript's own lib, or with temporal-polyfill/types/global.
declare global {
  namespace Temporal {
    interface Instant extends Point<Instant, Duration> {}
    interface ZonedDateTime extends Point<ZonedDateTime, Duration> {}
    interface PlainDateTime extends Point<PlainDateTime, Duration> {}
    interface PlainDate extends Point<PlainDate, Duration> {}
    interface PlainTime extends Point<PlainTime, Duration> {}
    interface PlainYearMonth extends Point<PlainYearMonth, Duration> {}
    interface PlainMonthDay extends Equatable<PlainMonthDay> {}
    interface Duration extends Span<Duration> {}
  }
}

// The Temporal that temporal-polyfill exports is the global one, but its types are declared apart.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- in this form it stays in the declarations
/** @ts-ignore The package may be missing, and is an ES module. */
declare module "temporal-spec" {
  namespace Temporal {
    interface Instant extends Point<Instant, Duration> {}
    interface ZonedDateTime extends Point<ZonedDateTime, Duration> {}
    interface PlainDateTime extends Point<PlainDateTime, Duration> {}
    interface PlainDate extends Point<PlainDate, Duration> {}
    interface PlainTime extends Point<PlainTime, Duration> {}
    interface PlainYearMonth extends Point<PlainYearMonth, Duration> {}
    interface PlainMonthDay extends Equatable<PlainMonthDay> {}
    interface Duration extends Span<Duration> {}
  }
}

/** What this file uses of a Temporal class. TypeScript 5 has no types for them. */
interface TemporalClass {
  new (): Record<"add" | "subtract" | "since" | "equals" | "negated", () => unknown>;
  compare(left: unknown, right: unknown): number;
}

const classes = (globalThis as { Temporal?: Record<string, TemporalClass> }).Temporal;
if (!classes) {
  throw new Error(
    'symops/temporal needs a global Temporal, and this runtime has none. Install temporal-polyfill, and import "temporal-polyfill/global" before "symops/temporal".',
  );
}

const {
  Duration,
  Instant,
  PlainDate,
  PlainDateTime,
  PlainMonthDay,
  PlainTime,
  PlainYearMonth,
  ZonedDateTime,
} = classes;

for (const type of [Instant, ZonedDateTime, PlainDateTime, PlainDate, PlainTime, PlainYearMonth]) {
  adapt(type, { "-": "since", "==": "equals", "<=>": (a, b) => type.compare(a, b) });
  adapt(type, { "+": "add" }, { operands: [Duration], commutative: true });
  adapt(type, { "-": "subtract" }, { operands: [Duration] });
}

adapt(PlainMonthDay, { "==": "equals" });

adapt(Duration, {
  "+": "add",
  "-": "subtract",
  "unary -": "negated",
  "==": (a, b) => Duration.compare(a, b) === 0,
  "<=>": (a, b) => Duration.compare(a, b),
});
