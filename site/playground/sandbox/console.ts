// The program's console. It prints what Node's does, but a table as it would print the value.
import { format, inspect, type InspectOptions } from "node-inspect-extracted";

export type Print = (is: "line" | "error", text: string) => void;

export function createConsole(print: Print): Partial<Console> {
  const [counts, starts] = [new Map<string, number>(), new Map<string, number>()];
  let indent = "";
  const write = (is: "line" | "error", text: string): void => print(is, text.replace(/^/gm, indent));
  const log = (...values: unknown[]): void => write("line", format(...values));
  const error = (...values: unknown[]): void => write("error", format(...values));
  const headed = (head: string, values: unknown[]): string =>
    values.length ? `${head}: ${format(...values)}` : head;

  function group(...values: unknown[]): void {
    if (values.length) log(...values);
    indent += "  ";
  }

  function timeLog(label = "default", ...values: unknown[]): void {
    const start = starts.get(label);
    if (start === undefined) error(`There is no timer "${label}". Start one with console.time.`);
    else log("%s: %sms", label, (performance.now() - start).toFixed(1), ...values);
  }

  return {
    ...{ log, info: log, debug: log, dirxml: log, warn: error, error },
    ...{ group, groupCollapsed: group, groupEnd: () => void (indent = indent.slice(2)) },
    table: (value: unknown) => log(value),
    dir: (value: unknown, options?: InspectOptions) => log(inspect(value, options ?? {})),
    assert: (holds, ...values: unknown[]) => void (holds || error(headed("Assertion failed", values))),
    trace: (...values: unknown[]) => log(headed("Trace", values) + new Error().stack!.replace(/^Error/, "")),
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log("%s: %d", label, counts.get(label));
    },
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void starts.set(label, starts.get(label) ?? performance.now()),
    timeLog,
    timeEnd(label = "default") {
      timeLog(label);
      starts.delete(label);
    },
  };
}
