// Gives an alarm to a prototype that gets its operators after its class is defined.
import { overloads } from "../dispatch";
import { isObject, permits, sharePermits } from "../values";
import { alarmOver, setConversion } from "./alarm";
import { type Mode, noteFile } from "./files";

/** The getters that `arm` has made, each with the property that it has replaced. */
const getters = /* @__PURE__ */ new WeakMap<object, PropertyDescriptor | undefined>();

/** The caller of `defineOperator` may have no compiler, so its prototypes wait here until compiled code has run. */
const unarmed: WeakRef<object>[] = [];

/** Gives a prototype an alarm, and returns it. One that has a getter there already, or is frozen, stays as it is. */
export function arm<T>(prototype: T): T {
  const parent: object | false | null = isObject(prototype) && Object.getPrototypeOf(prototype);
  const before = parent ? Object.getOwnPropertyDescriptor(prototype, Symbol.toPrimitive) : undefined;
  if (!parent || before?.get) return prototype;
  const descriptor = {
    get(): unknown {
      return alarmOver(this, before ? before.value : Reflect.get(parent, Symbol.toPrimitive, this));
    },
    set(value: unknown): void {
      setConversion(this, value);
    },
    configurable: true,
  };
  getters.set(descriptor.get, before);
  Reflect.defineProperty(prototype as object, Symbol.toPrimitive, descriptor);
  return prototype;
}

/** `defineOperator` has changed a prototype's methods. */
export function updateAlarm(prototype: object): void {
  if (!permits().isWatched)
    return void (typeof WeakRef === "function" && unarmed.push(new WeakRef(prototype)));
  if (overloads(prototype)) return void arm(prototype);
  const getter = Object.getOwnPropertyDescriptor(prototype, Symbol.toPrimitive)?.get;
  if (!getter || !getters.has(getter)) return;
  const before = getters.get(getter);
  if (before) Reflect.defineProperty(prototype, Symbol.toPrimitive, before);
  else Reflect.deleteProperty(prototype, Symbol.toPrimitive);
}

/** Called by a compiled file that may give operators to a class. Unlike an announcement, a bundler keeps this call. */
export function watch(): void {
  sharePermits();
  permits().isWatched = true;
  for (const prototype of unarmed.splice(0).map((held) => held.deref()))
    if (prototype) updateAlarm(prototype);
}

/** Called by every compiled file that loads the runtime, and may run by itself. */
export function announce(stem: string, mode: Mode, keepsNative?: unknown): void {
  watch();
  noteFile(announce, stem, mode, keepsNative);
}
