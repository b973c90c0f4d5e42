// Compares the results of two functions. Their classes may differ, as one has operators and the other has none.
import { inspect } from "node-inspect-extracted";

/** A result as it was when it was returned, since the other function may write to the same object. */
export interface Snapshot {
  /** Its primitives, and the keys that lead to them, in order. */
  readonly parts: unknown[];
  readonly text: string;
  /** What it holds that cannot be read from outside. */
  readonly unread: Set<string>;
}

const TypedArray = Object.getPrototypeOf(Int8Array) as typeof Int8Array;
/** The engine's classes whose whole value is read here. */
const READABLE: unknown[] = [Object, Array, Map, Set, Date];

function unreadIn(value: object): string | undefined {
  let prototype = Object.getPrototypeOf(value) as object | null;
  for (; prototype; prototype = Object.getPrototypeOf(prototype) as object | null) {
    const type: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
    if (READABLE.includes(type) || (type === undefined && !(Symbol.toStringTag in prototype))) continue;
    const source = typeof type === "function" ? Function.prototype.toString.call(type) : "[native code]";
    if (source.includes("[native code]")) return `the inside of ${Object.prototype.toString.call(value)}`;
    if (/\.\s*#/.test(source)) return "#private fields";
    if (!Reflect.ownKeys(value).length) return "an object with no fields";
  }
  return undefined;
}

export function snapshotOf(result: unknown): Snapshot {
  const [parts, unread, path] = [[] as unknown[], new Set<string>(), [] as unknown[]];

  function read(value: unknown): void {
    if (typeof value === "function") unread.add("a function");
    else if (typeof value !== "object" || !value) parts.push(value);
    else if (path.includes(value)) parts.push(Symbol.for("cycle"), path.indexOf(value));
    else {
      path.push(value);
      parts.push(Symbol.for(Object.prototype.toString.call(value)));
      readObject(value);
      parts.push(Symbol.for("end"));
      path.pop();
    }
  }

  function readObject(value: object): void {
    if (value instanceof TypedArray) return value.forEach((element) => parts.push(element));
    const hidden = unreadIn(value);
    if (hidden) unread.add(hidden);
    if (value instanceof Date) parts.push(value.getTime());
    if (value instanceof Map || value instanceof Set) for (const entry of value) read(entry);
    const keys = [...Object.getOwnPropertyNames(value).sort(), ...Object.getOwnPropertySymbols(value)];
    for (const key of keys) {
      // decimal.js keeps the class on each instance.
      if (key === "constructor" && typeof value.constructor === "function") continue;
      parts.push(key);
      read(Reflect.get(value, key));
    }
  }

  read(result);
  return { parts, unread, text: inspect(result, { depth: 4, maxArrayLength: 10 }) };
}

/** Says whether the results were found equal, or why that is not known. Throws if they differ. */
export function compare(operators: Snapshot, methods: Snapshot): string {
  const [left, right] = [operators.parts, methods.parts];
  const unread = [...new Set([...operators.unread, ...methods.unread])];
  if (unread.length)
    return `The results were not compared: they hold ${unread.join(" and ")}. Return their numbers or their text.`;
  if (left.length !== right.length || left.some((part, index) => !Object.is(part, right[index])))
    throw new Error(
      operators.text === methods.text
        ? `The results differ, past the part that fits here: ${operators.text}`
        : `withOperators gives ${operators.text}, but withMethods gives ${methods.text}.`,
    );
  if (left.length === 1 && left[0] === undefined) return "The results were not compared: both are undefined.";
  return "The results are the same, field by field.";
}
