import type { Item } from "./Item";
import type { Knowledge } from "./knowledge";
import { isAssigned, keyOf, memberOn } from "./members";
import type { Binding } from "./Scope";

/**
 * In `const space = { m: 4 }`, marks each `space.m` as a primitive, if the file only ever reads such properties
 * of `space`. No other code can then reach the object to change it.
 */
export function fixRecordValues<N>(items: readonly Item<N>[]): void {
  const records = new Map<Binding, { record: Item<N>; reads: Map<Item<N>, Knowledge> }>();
  for (const item of items) {
    const { stores, parts } = item;
    const record = stores?.declaration.constant && item.shape.declares && parts.at(-1)!.bare;
    if (record && record.shape.is === "record" && !stores.isExposed && !isExported(item))
      records.set(stores, { record, reads: new Map() });
  }
  if (!records.size) return;

  for (const item of items) {
    const found = item.binding && records.get(item.binding);
    if (!found || isDeclaredName(item)) continue;
    const read = readOfLiteral(item, found.record);
    if (read) found.reads.set(...read);
    else records.delete(item.binding!);
  }
  for (const { reads } of records.values()) for (const [member, known] of reads) member.fixed = known;
}

/** Follows `name.a.b` through a record. Nothing, unless it only reads a literal. */
function readOfLiteral<N>(name: Item<N>, record: Item<N>): [Item<N>, Knowledge] | undefined {
  let [item, value] = [name, record];
  while (value.shape.is === "record") {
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
