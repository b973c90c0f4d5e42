import { adapt } from "./adapt-class";
import { type Fields, lengthOf, scale } from "./durations";

/** What this file uses of a Temporal class. TypeScript 5 has no types for them. */
interface TemporalClass {
  new (): Record<"add" | "subtract" | "since" | "equals" | "negated", () => unknown> & Fields;
  from(fields: Partial<Fields>): unknown;
  compare(left: unknown, right: unknown): number;
}

let adapted: Record<string, TemporalClass> | undefined;

/** Gives the global Temporal its operators, once, and returns it. Nothing, if there is none yet. */
export function adaptTemporal(): Record<string, TemporalClass> | undefined {
  const classes = (globalThis as { Temporal?: Record<string, TemporalClass> }).Temporal;
  if (classes && classes !== adapted) adaptClasses((adapted = classes));
  return classes;
}

function adaptClasses(classes: Record<string, TemporalClass>): void {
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
    "/": (a, b) => Number(lengthOf(a)) / Number(lengthOf(b)),
  });
  adapt(
    Duration,
    { "*": (d, k) => Duration.from(scale(d, "*", k)), "/": (d, k) => Duration.from(scale(d, "/", k)) },
    { operands: [Number], commutative: true },
  );
}
