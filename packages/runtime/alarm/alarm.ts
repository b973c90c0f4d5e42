// An alarm is a getter of `Symbol.toPrimitive`, on a class with operators. The function that it gives converts as the
// class did before, and reports a native operator that asks for that.
import {
  convert,
  isObject,
  type Method,
  methodOf,
  ownToPrimitive,
  ownValueOf,
  permitKey,
  permits,
  spellsNumber,
} from "../values";
import { asNumber } from "./decimals";
import { isPackage, program } from "./files";
import { canReport, report } from "./report";
import { framesBelow } from "./stack";

/** From a class's own conversion to the alarm's function over it, which leads to itself. */
const alarms = /* @__PURE__ */ new WeakMap<object, Method>();
/** Whether a `toString` is the engine's. */
const builtIns = /* @__PURE__ */ new WeakMap<object, boolean>();
const plainAlarm = /* @__PURE__ */ createAlarm(undefined);

/** How often a getter has been read since the last conversion. The engine reads it once. */
let lookUps = 0;

/** What the getter gives for `value`, whose `Symbol.toPrimitive` would otherwise be `inherited`. */
export function alarmOver(value: unknown, inherited?: unknown): unknown {
  "use native operators";
  if (permits().count || typeof value !== "object" || inherited === plainAlarm) return inherited;
  // With nothing to report, only a decimal's conversion is worth changing, and not for a library's users.
  if (!canReport() && (inherited || isLibraryAlone() || !ownValueOf(value!))) return inherited;
  if (inherited === undefined || inherited === null) {
    // console.log("%s", value) prints the fields of an object that has no conversion, so Node must see none.
    if (hasBuiltInText(value!) && isReadByPackage()) return inherited;
    lookUps++;
    return plainAlarm;
  }
  if (typeof inherited !== "function" || permitKey in inherited) return inherited;
  if (!alarms.has(inherited)) {
    const alarm = createAlarm(inherited as Method);
    alarms.set(inherited, alarm).set(alarm, alarm);
  }
  return alarms.get(inherited);
}

function isLibraryAlone(): boolean {
  const { hasLibrary, mode } = program();
  return !!hasLibrary && !mode;
}

function hasBuiltInText(value: object): boolean {
  const toString = methodOf(value, "toString");
  if (!toString) return true;
  if (!builtIns.has(toString))
    builtIns.set(toString, /\[native code\]\s*\}$/.test(Function.prototype.toString.call(toString)));
  return builtIns.get(toString)!;
}

function isReadByPackage(): boolean {
  const reader = framesBelow(alarmOver, 6).find(
    ({ text }, index) => index && !/toPrimitive|Reflect\.get|[. ]get /.test(text),
  );
  return isPackage(reader?.file ?? "");
}

function createAlarm(own: Method | undefined): Method {
  "use native operators";
  return function alarm(hint) {
    const wasTested = lookUps > 1;
    lookUps = 0;
    notice(this, hint, alarm);
    if (own) return own.call(this, hint);
    // Buffer.from tests for the method, and would take the text of an object that it used to refuse.
    if (wasTested && hint === "string" && framesBelow(alarm, 1)[0]?.file === "node:buffer") return this;
    const result = convert(this as object, hint);
    if (hint === "string" || typeof result !== "string") return result;
    if (spellsNumber(result as unknown))
      return hint === "number" || !canReport() ? asNumber(result, hint) : result;
    // `a * 2` asks as `+a` and `floats[0] = a` do, so it is certainly a mistake only where it gives NaN.
    if (hint === "number" && canReport() && !ownValueOf(this as object)) report(this as object, alarm);
    return result;
  };
}

/** `value` is being converted, which for `+` and `==` has the default hint. `entry` is the method that was called. */
export function notice(value: unknown, hint: unknown, entry?: object): void {
  if (hint === "default" && !permits().count && isObject(value) && canReport())
    report(value, entry ?? ownToPrimitive(value)!);
}

/** What assigning a `Symbol.toPrimitive` would do if the class had no alarm. */
export function setConversion(owner: object, value: unknown): void {
  const enumerable = Object.getOwnPropertyDescriptor(owner, Symbol.toPrimitive)?.enumerable ?? true;
  Object.defineProperty(owner, Symbol.toPrimitive, { value, enumerable, writable: true, configurable: true });
}
