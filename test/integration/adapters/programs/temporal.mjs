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

const lesson = Duration.from("PT45M");
const scaled = [
  lesson * 3,
  0.1 * lesson,
  lesson / 2,
  lesson * -1,
  lesson * 0,
  day / 3,
  day * 10,
  Duration.from("P1W") * 1.5,
];
assert.equal(scaled.join(" "), "PT135M PT4M30S PT22M30S -PT45M PT0S PT8H P10D P1W3DT12H");
assert.equal(`${Duration.from("PT2S") / 3} ${Duration.from("-PT2S") / 3}`, "PT0.666666667S -PT0.666666667S");
assert.equal(`${Duration.from("P100000D") * 0.1}`, "P10000D");
assert.equal(lesson / Duration.from("PT1H"), 0.75);
for (const run of [
  () => Duration.from("P1M") * 2,
  () => Duration.from("P1Y") / 2,
  () => day / Duration.from("P1M"),
])
  assert.throws(run, { name: "RangeError", message: /months or years.*depends on a date/ });
for (const run of [() => day / 0, () => day * NaN])
  assert.throws(run, { name: "RangeError", message: /has no length/ });
assertUndefined(
  () => day * day,
  () => 2 / day,
);
