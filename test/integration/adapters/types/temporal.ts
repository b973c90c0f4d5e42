import "symops/temporal";
import { typeOf } from "./type-of.js";

const date = Temporal.Now.plainDateISO();
const instant = Temporal.Now.instant();
const zoned = Temporal.Now.zonedDateTimeISO();
const span = Temporal.Duration.from("P1D");

typeOf(date + span).is<Temporal.PlainDate>(true);
typeOf(span + date).is<Temporal.PlainDate>(true);
typeOf(instant - span).is<Temporal.Instant>(true);
typeOf(zoned - -span).is<Temporal.ZonedDateTime>(true);
typeOf(date.toPlainDateTime() + span).is<Temporal.PlainDateTime>(true);
typeOf(zoned.toPlainTime() + span).is<Temporal.PlainTime>(true);
typeOf(date.toPlainYearMonth() - span).is<Temporal.PlainYearMonth>(true);
typeOf(date - date + (instant - instant) - span).is<Temporal.Duration>(true);
typeOf([date < date, instant >= instant, span > span, zoned == zoned]).is<boolean[]>(true);

export const mistakes = [
  // @ts-expect-error two dates
  date + date,
  // @ts-expect-error a number has no unit
  date + 1,
  // @ts-expect-error the wrong way round
  span - date,
  // @ts-expect-error two kinds of time
  instant - zoned,
  // @ts-expect-error two kinds of time
  date < instant,
];
