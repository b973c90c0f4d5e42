// What fused code tests its guesses against. The compiler's `fuse/Objects.ts` reads these records.

type Type = { new (...operands: number[]): object; readonly prototype: object };
type Reader = (...operands: unknown[]) => unknown;
/** A reader of a variable, and what it read at first. Those of private fields take operands, and read nothing. */
type Outer = readonly [read: Reader, first: unknown];
type Entry = readonly [name: string, value: unknown];

/**
 * Records a class's methods as they are right after its definition. `text` starts with the stamp's name. The class has
 * a static method of that name with a `$` after it, which hands over readers for what only its own code can see.
 */
/* @__NO_SIDE_EFFECTS__ */
export function stamp(type: Type, text: string, mayBeChanged?: unknown, makesSample?: unknown): void {
  const [name] = text.split("=");
  const handOver = Object.getOwnPropertyDescriptor(type, `${name}$`)?.value as Reader | undefined;
  handOver?.((_: unknown, ...readers: Reader[]) => {
    const { prototype } = type;
    // A constructor that refuses these numbers leaves its class unfused.
    const sample = makesSample ? quietly(() => new type(1, 1, 1, 1)) : Object.create(prototype);
    if (sample) stampAs(name, type, mayBeChanged, sample as object, readers);
  });
}

/**
 * Gives a class the record of this name. With `mayBeChanged`, a method counts only if it is in the class's source.
 * `sample` is an instance on which fused code tries the class's accessors.
 */
export function stampAs(
  name: string,
  type: Type,
  mayBeChanged: unknown,
  sample: object = Object.create(type.prototype),
  readers: Reader[] = [],
): void {
  "use native operators";
  const { prototype } = type;
  const source = mayBeChanged ? sourceOf(type) : undefined;
  const methodsOf = (holder: object, prefix: string): Entry[] =>
    Reflect.ownKeys(holder).flatMap((key): Entry[] => {
      const { value } = Object.getOwnPropertyDescriptor(holder, key)!;
      const isSymbol = typeof key === "symbol";
      const entry = isSymbol ? holder === prototype && Symbol.keyFor(key) : prefix + key;
      if (!entry || typeof value !== "function") return [];
      const spelt = isSymbol ? `[${key.description}]` : key;
      return [[entry, (!source || (value.name === spelt && source.includes(sourceOf(value)))) && value]];
    });
  const record = recordOf(
    [...methodsOf(prototype, "$"), ...methodsOf(type, "$$"), ...Object.entries({ type, prototype, sample })],
    readersOf(readers),
  ) as { mark?: object };
  // An accessor that only passes its value on returns the mark. One that computes with it spoils it for good.
  record.mark = { valueOf: () => void (record.mark = undefined) };
  Reflect.defineProperty(type, name, { value: record });
}

/** One of the steps by which a method that `defineOperator` has made finds its rule. */
export type Link = (self: unknown, operand: unknown) => unknown;
export type CreateLink = (
  next: Link,
  type: ObjectConstructor | undefined,
  run: Link,
  isReversed: unknown,
  declined: unknown,
) => Link;

/** The stamps of the functions that are given to `defineOperator`. */
export const ruleStamps = /* @__PURE__ */ new WeakMap<
  object,
  { name: string; link: CreateLink; outer: Outer[] }
>();

/** `link` is a copy of the one in `defineOperator.ts`, which gives this rule type feedback of its own. */
export function stampRule(run: object, text: string, link: CreateLink, ...readers: Reader[]): object {
  ruleStamps.set(run, { name: text.split("=")[0], link, outer: readersOf(readers) });
  return run;
}

/** An object of constants, in the form whose properties an engine can fold. Assigning many would make a table of it. */
export function recordOf(entries: readonly Entry[], outer: readonly Outer[]): object {
  const record = {};
  const define = (name: string, value: unknown): unknown => Reflect.defineProperty(record, name, { value });
  for (const [name, value] of new Map(entries)) define(name, value);
  for (const [index, [read, first]] of outer.entries()) {
    const name = `__${index}`;
    if (first !== undefined) define(name, first);
    // A class that is declared later is recorded when it is first read. A function might be a spy by then.
    const readLater = (): unknown => {
      const value = quietly(read);
      if (typeof value === "function" && !(name in record) && isClass(value)) define(name, value);
      return value;
    };
    define(`_${index}`, first === undefined ? readLater : read);
  }
  return record;
}

function readersOf(readers: readonly Reader[]): Outer[] {
  return readers.map((read) => [read, read.length || quietly(read)]);
}

function isClass(value: object): boolean {
  return Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}

/** A variable that has not been initialised reads as `undefined`. The guard then fails, and the real method throws. */
function quietly(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function sourceOf(code: unknown): string {
  return Function.prototype.toString.call(code);
}
