import assert from "node:assert/strict";
import fc from "fast-check";
import "temporal-polyfill/global";
import "symops/temporal";
import { assertUndefined, forAll, orderings, orderingsOf, outcome } from "./check.mjs";

const { Duration, Instant, PlainDate, PlainMonthDay, ZonedDateTime } = globalThis.Temporal;

// Temporal's objects have no own properties to compare.
const show = (action) => outcome(() => `${action()[Symbol.toStringTag]} ${action().toString()}`);
const same = (actual, expected) => assert.equal(show(actual), show(expected));

const zoned = fc
  .oneof(fc.integer({ min: 0, max: 2e9 }), fc.constant(1e9))
  .map((seconds) => Instant.fromEpochMilliseconds(seconds * 1000).toZonedDateTimeISO("+05:30"));
const duration = fc
  .tuple(fc.constantFrom("years", "months", "days", "hours", "minutes"), fc.integer({ min: -50, max: 50 }))
  .map(([unit, count]) => Duration.from({ [unit]: count }));

for (const convert of [
  (time) => time,
  (time) => time.toInstant(),
  (time) => time.toPlainDateTime(),
  (time) => time.toPlainDate(),
  (time) => time.toPlainTime(),
  (time) => time.toPlainDate().toPlainYearMonth(),
]) {
  forAll(zoned.map(convert), zoned.map(convert), duration, (a, b, span) => {
    same(
      () => a + span,
      () => a.add(span),
    );
    same(
      () => span + a,
      () => a.add(span),
    );
    same(
      () => a - span,
      () => a.subtract(span),
    );
    same(
      () => a - b,
      () => a.since(b),
    );
    assert.deepEqual([a == b, a != b], [a.equals(b), !a.equals(b)]);
    assert.deepEqual(orderings(a, b), orderingsOf(a.constructor.compare(a, b)));
  });
}

forAll(duration, duration, (a, b) => {
  same(
    () => a + b,
    () => a.add(b),
  );
  same(
    () => a - b,
    () => a.subtract(b),
  );
  same(
    () => -a,
    () => a.negated(),
  );
  assert.deepEqual(
    outcome(() => orderings(a, b)),
    outcome(() => orderingsOf(Duration.compare(a, b))),
  );
  assert.equal(
    outcome(() => a == b),
    outcome(() => Duration.compare(a, b) === 0),
  );
});

const [date, day] = [PlainDate.from("2024-01-31"), Duration.from("P1D")];
assert.equal(`${date + Duration.from("P1M")}`, "2024-02-29");
assert.equal(`${PlainDate.from("2024-03-01") - date}`, "P30D");
assert.equal(Duration.from("PT60M") == Duration.from("PT1H"), true);
assert.equal(PlainMonthDay.from("02-29") == PlainMonthDay.from("02-29"), true);

// The clocks went forward that night.
const eve = ZonedDateTime.from("2024-03-30T12:00[Europe/Paris]");
assert.equal(`${eve + day - eve}`, "PT23H");

assertUndefined(
  () => date + date,
  () => date + 1,
  () => day - date,
  () => date - eve,
  () => date < eve.toInstant(),
);
assertUndefined(
  () => date < "2025-01-01",
  () => date + { days: 1 },
);
assert.equal(date == date.toPlainDateTime(), false);
