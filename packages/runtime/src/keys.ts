import { table } from "../../operators/src";

/** A method returns this to decline an operand. Typed `never`, so it stays out of signatures. */
export const NotImplemented = Symbol.for("symops.NotImplemented") as never;

/** The method keys, by name. */
export const keys: Record<string, symbol> = {};

for (const [name, text] of Object.entries(table.keys)) {
  const key = (keys[name] = Symbol.for(text));
  const existing: unknown = Reflect.get(Symbol, name);
  if (existing === undefined) {
    Object.defineProperty(Symbol, name, { value: key });
  } else if (existing !== key) {
    throw new TypeError(
      `symops needs Symbol.${name} to be Symbol.for("${text}"), but another library has already defined it as something else`,
    );
  }
}
