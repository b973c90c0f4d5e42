/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- declaration merging */
import { adaptTemporal } from "./adapt-temporal";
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

if (!adaptTemporal()) {
  throw new Error(
    'symops/temporal needs a global Temporal, and this runtime has none. Install temporal-polyfill, and import "temporal-polyfill/global" before "symops/temporal".',
  );
}
