import { type Covers, type KeyName, keyTexts } from "./operators/table";

/** A method returns this to decline an operand. Typed `never`, so it stays out of signatures. */
export const NotImplemented = Symbol.for("symops.NotImplemented") as never;

/** @internal */
export type EveryKeyIsDeclared = Covers<KeyName, keyof SymbolConstructor>;

/** The method keys, by name. */
export const keys: Record<string, symbol> = {};

for (const [name, text] of Object.entries(keyTexts)) {
  const key = (keys[name] = Symbol.for(text));
  const existing: unknown = Reflect.get(Symbol, name);
  if (existing === undefined) {
    // Where the intrinsics are frozen this does nothing. Compiled operators do not need it.
    Reflect.defineProperty(Symbol, name, { value: key });
  } else if (existing !== key) {
    throw new TypeError(
      `symops needs Symbol.${name} to be Symbol.for("${text}"), but another library has already defined it as something else`,
    );
  }
}
