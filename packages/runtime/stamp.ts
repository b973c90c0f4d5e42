// What fused code tests its guesses against. The compiler's `fusion/follow/Objects.ts` reads these records.
import { sourceKey, stampOfSource } from "./operators/source-key";

type Type = { readonly prototype: object };
type Reader = (...operands: unknown[]) => unknown;
/** A reader of a variable, and what it read at first. */
type Outer = readonly [read: Reader, first: unknown];
type Entry = readonly [name: string, value: unknown];
/** What a record keeps of a method. `entry` is its usual name there, and `key` its name in the class. */
type EntryOf = (entry: string, method: Reader, key: string) => Entry;

/**
 * Records a class's methods as they are right after its definition. `text` starts with the stamp's name. The class has
 * a static method of that name with a `$` after it, which hands over readers for what only its own code can see.
 * With `mayBeChanged`, other code has run since, and a method counts only if it is in the class's source.
 */
/* @__NO_SIDE_EFFECTS__ */
export function stamp(type: Type, text: string, mayBeChanged?: unknown): void {
  "use native operators";
  const [name] = text.split("=");
  const handOver = Object.getOwnPropertyDescriptor(type, `${name}$`)?.value as Reader | undefined;
  const source = mayBeChanged ? sourceOf(type) : undefined;
  const entryOf: EntryOf = (entry, method, key) => [
    entry,
    (!source || (method.name === key && source.includes(sourceOf(method)))) && method,
  ];
  handOver?.((_: unknown, ...readers: Reader[]) => stampAs(name, type, entryOf, readers));
}

/** For a class that symops has not compiled. Fused code finds a method only if it was made from the same source. */
export function stampBySource(library: string, type: Type): void {
  "use native operators";
  const name = stampOfSource(library, sourceOf(type));
  const entryOf: EntryOf = (entry, method, key) => [
    key === "constructor" ? entry : entry + sourceKey(sourceOf(method)),
    method,
  ];
  if (name) stampAs(name, type, entryOf);
}

/** Gives a class the record of this name. */
function stampAs(name: string, type: Type, entryOf: EntryOf, readers: Reader[] = []): void {
  "use native operators";
  const { prototype } = type;
  const methodsOf = (holder: object, prefix: string): Entry[] =>
    Reflect.ownKeys(holder).flatMap((key): Entry[] => {
      const { get, value = get } = Object.getOwnPropertyDescriptor(holder, key)!;
      const isSymbol = typeof key === "symbol";
      const entry = isSymbol
        ? holder === prototype && !get && Symbol.keyFor(key)
        : prefix + (get ? `get ${key}` : key);
      if (!entry || typeof value !== "function") return [];
      return [entryOf(entry, value, isSymbol ? `[${key.description}]` : get ? `get ${key}` : key)];
    });
  // Fused code asks `instanceof` of the sample, in the place of an instance that it never builds.
  const sample: unknown = Object.create(prototype);
  const entries = [
    ...methodsOf(prototype, "$"),
    ...methodsOf(type, "$$"),
    ...Object.entries({ type, prototype, sample }),
  ];
  Reflect.defineProperty(type, name, { value: recordOf(entries, readersOf(readers)) });
}

/** One of the steps by which a method that `defineOperator` has made finds its rule. */
export type Link = (self: unknown, operand: unknown, result?: unknown) => unknown;
export type CreateLink = (next: Link, run: Link, declined: unknown, type: ObjectConstructor) => Link;

/** The stamps of the functions that are given to `defineOperator`. */
export const ruleStamps = /* @__PURE__ */ new WeakMap<
  object,
  { name: string; link: CreateLink; outer: Outer[] }
>();

/** `link` is a copy of one in `rules.ts`, which gives this rule type feedback of its own. */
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
      if (typeof value === "function" && !(name in record) && isClassSyntax(value)) define(name, value);
      return value;
    };
    define(`_${index}`, first === undefined ? readLater : read);
  }
  return record;
}

function readersOf(readers: readonly Reader[]): Outer[] {
  return readers.map((read) => [read, quietly(read)]);
}

function isClassSyntax(value: object): boolean {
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
