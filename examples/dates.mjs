// Operators for classes that you do not own: Date and Array.
import { defineOperator } from "symops";

class Span {
  constructor(milliseconds) {
    this.milliseconds = milliseconds;
  }
}

defineOperator("+", Date, Span, (date, span) => new Date(date.getTime() + span.milliseconds));
defineOperator("-", Date, Span, (date, span) => date + -span);
defineOperator("-", Date, Date, (a, b) => new Span(a.getTime() - b.getTime()));
defineOperator("+", Span, Span, (a, b) => new Span(a.milliseconds + b.milliseconds));
defineOperator("*", Number, Span, (k, span) => new Span(k * span.milliseconds));
defineOperator("/", Span, Span, (a, b) => a.milliseconds / b.milliseconds);
defineOperator("-", Span, (span) => -1 * span);

const hour = new Span(3_600_000);
const day = 24 * hour;

const launch = new Date("1969-07-16T13:32:00Z");
const landing = launch + 4 * day + 6.75 * hour;
console.log(`landing: ${landing.toISOString()}`);
console.log(`hours on the way: ${(landing - launch) / hour}`);
console.log(`a week before launch: ${(launch - 7 * day).toISOString()}`);

const undo = defineOperator("+", Array, Array, (a, b) => [...a, ...b]);
console.log(`stages: ${JSON.stringify(["launch", "orbit"] + ["landing"])}`);

undo();
try {
  console.log([1] + [2]);
} catch (error) {
  console.log(`after undo: ${error.name}`);
}
