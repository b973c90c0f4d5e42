import type { Item } from "./Item";
import type { Knowledge } from "./knowledge";
import { isAssigned, keyOf, memberOn } from "./members";

/**
 * In `const space = { m: 4 }`, marks each `space.m` as a primitive, if the file only ever reads such properties
 * of `space`. No other code can then reach the object to change it.
 */
export function fixObjectLiterals<N>(declarations: readonly Item<N>[]): void {
  for (const item of declarations) {
    const { stores, parts } = item;
    const object = stores?.declaration.constant && parts[parts.length - 1].bare;
    if (!object || object.kind !== "objectLiteral" || stores.isExposed || isExported(item)) continue;
    const reads = stores.uses.filter((use) => !isDeclaredName(use)).map((use) => readOfLiteral(use, object));
    if (reads.every((read) => read !== undefined)) for (const [member, known] of reads) member.fixed = known;
  }
}

/** Follows `name.a.b` through an object literal. Nothing, unless it only reads a literal. */
function readOfLiteral<N>(name: Item<N>, object: Item<N>): [Item<N>, Knowledge] | undefined {
  let [item, value] = [name, object];
  while (value.shape.is === "objectLiteral") {
    const member = memberOn(item);
    const key = member && keyOf(member);
    // A spread, a method or a prototype could hide a property, or change it.
    const isPlain = value.parts.every(({ shape }) => shape.is === "property" && shape.name !== "__proto__");
    const property = value.parts.findLast(({ shape }) => shape.is === "property" && shape.name === key);
    if (!member || !isPlain || !property) return undefined;
    [item, value] = [member, property.parts.at(-1)!.bare];
  }
  const { shape } = value.token === "-" && value.parts.length === 1 ? value.parts[0] : value;
  if (shape.is !== "literal" || isAssigned(item)) return undefined;
  return [item, shape === value.shape && shape.type === "string" ? "string" : "primitive"];
}

function isDeclaredName<N>(item: Item<N>): boolean {
  return item.parent!.stores === item.binding && item.parent!.parts[0] === item;
}

function isExported<N>(declarator: Item<N>): boolean {
  const statement = declarator.parent!.parent!;
  return (
    statement.shape.is === "module" ||
    (statement.shape.is === "other" && statement.parts[0].shape.is === "module")
  );
}
