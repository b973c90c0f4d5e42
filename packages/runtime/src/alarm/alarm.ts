// An alarm is a `Symbol.toPrimitive` that converts as its class did before, and reports a native operator that asks.
import { overloads, unarmed } from "../index";
import {
  convert,
  hasOwnConversion,
  isObject,
  type Method,
  methodOf,
  permitKey,
  shared,
  wrapsPrimitive,
} from "../values";
import { listen, type Mode } from "./callers";
import { reportConversion, reportText } from "./report";

const permits = (shared[permitKey] ??= { count: 0 });

/** From a class's own conversion to the alarm over it. An alarm leads to itself. */
const alarms = new WeakMap<object, Method>();
/** What `arm` has put on each prototype, and what was there. */
const armed = new WeakMap<object, { alarm: Method; before: PropertyDescriptor | undefined }>();

/** The mark tells the dispatch that the class still has no conversion of its own. */
const plainAlarm = Object.assign(createAlarm(undefined), { [permitKey]: false });

export function load(mode: Mode): void {
  listen(mode);
  permits.alarm ??= { update, operands };
  for (const held of unarmed.splice(0)) {
    const prototype = held.deref();
    if (prototype) permits.alarm.update(prototype);
  }
}

function createAlarm(own: Method | undefined): Method {
  return function alarm(hint) {
    notice(this, hint, alarm);
    return own ? own.call(this, hint) : convert(this as object, hint);
  };
}

/** The alarm of a class that would otherwise have `inherited` for its `Symbol.toPrimitive`. */
export function alarmOver(inherited?: unknown): unknown {
  if (inherited === undefined || inherited === null) return plainAlarm;
  if (typeof inherited !== "function" || permitKey in inherited) return inherited;
  if (!alarms.has(inherited)) {
    const alarm = createAlarm(inherited as Method);
    alarms.set(inherited, alarm).set(alarm, alarm);
  }
  return alarms.get(inherited);
}

/** What assigning a `Symbol.toPrimitive` would do if the class had no alarm. */
export function setConversion(owner: object, value: unknown): void {
  const enumerable = Object.getOwnPropertyDescriptor(owner, Symbol.toPrimitive)?.enumerable ?? true;
  Object.defineProperty(owner, Symbol.toPrimitive, { value, enumerable, writable: true, configurable: true });
}

/** `value` is being converted. `entry` is the method that was called for that. */
export function notice(value: unknown, hint: unknown, entry?: object): void {
  if (permits.count || !isObject(value)) return;
  // `a * 2` and `Number(a)` ask alike, and on a class that converts itself the second is fair.
  const isSuspect = hint === "default" || (hint === "number" && !hasOwnConversion(value));
  if (isSuspect && overloads(value)) reportConversion(value, entry ?? methodOf(value, Symbol.toPrimitive)!);
}

/** Gives a prototype an alarm, and returns it. One that is frozen stays as it is. */
export function arm<T>(prototype: T): T {
  if (!isObject(prototype) || !Object.getPrototypeOf(prototype)) return prototype;
  const before = Object.getOwnPropertyDescriptor(prototype, Symbol.toPrimitive);
  const own = before?.get ? undefined : methodOf(prototype, Symbol.toPrimitive);
  const alarm = alarmOver(own) as Method;
  if (before?.get || alarm === own) return prototype;
  const descriptor = { writable: true, configurable: true, ...before, value: alarm };
  if (Reflect.defineProperty(prototype, Symbol.toPrimitive, descriptor))
    armed.set(prototype, { alarm, before });
  return prototype;
}

function update(prototype: object): void {
  if (overloads(prototype)) return void arm(prototype);
  const { alarm, before } = armed.get(prototype) ?? {};
  if (!alarm || methodOf(prototype, Symbol.toPrimitive) !== alarm) return;
  if (before) Reflect.defineProperty(prototype, Symbol.toPrimitive, before);
  else Reflect.deleteProperty(prototype, Symbol.toPrimitive);
}

/**
 * Converts the operands of `+` or of an ordering as the operator would, to see whether it will work on text where
 * numbers are meant: `new Big(10) + new Big(9)` is "109" without the adapter.
 */
function operands(token: string, left: unknown, right: unknown, entry: object): unknown[] {
  const given = [left, right];
  const objects = given.filter(isObject);
  const isSum = token === "+";
  const isWithNumber = given.some((each) => typeof each === "number" || typeof each === "bigint");
  if (!(objects.length === 2 || (isSum && isWithNumber)) || !objects.every(hasOwnConversion)) return given;

  const converted = given.map((each) => toPrimitive(each, isSum ? "default" : "number"));
  const isText = (each: unknown): boolean =>
    typeof each === "string" && (!isWithNumber || !Number.isNaN(parseFloat(each) - Number(each)));
  const texts = given.filter((_, index) => isText(converted[index])) as object[];
  const culprit = isSum || texts.length === 2 ? texts.find((each) => !isBuiltIn(each)) : undefined;
  if (culprit) reportText(culprit, token, entry);
  return converted;
}

function toPrimitive(value: unknown, hint: string): unknown {
  if (!isObject(value)) return value;
  permits.count++;
  try {
    const own = methodOf(value, Symbol.toPrimitive);
    const result = own ? own.call(value, hint) : convert(value, hint);
    if (isObject(result)) throw new TypeError("Cannot convert object to primitive value");
    return result;
  } finally {
    permits.count--;
  }
}

/** Dates and boxed strings mean their text. The test is slow, so it is made once for a class. */
const builtIns = new WeakMap<object, boolean>();
function isBuiltIn(value: object): boolean {
  const prototype: object = Object.getPrototypeOf(value) ?? value;
  if (!builtIns.has(prototype)) builtIns.set(prototype, wrapsPrimitive(value));
  return builtIns.get(prototype)!;
}
