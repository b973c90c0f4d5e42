import type TS from "typescript";
import { nameOf } from "../../../syntax";
import type { Member } from "../../view/questions";
import { adapterOf, ownersOfParts } from "../adapters";
import type { Queries } from "../Queries";
import type { PlainMethod } from "./Forward";
import { TABLE } from "./table";

type TypeMember = Member<TS.Type>;

/** The method that the table gives for a pairing. `classes` are the owner, and then its subclasses. */
export function ofTable(
  queries: Queries,
  key: string,
  classes: readonly TypeMember[],
  operand: TypeMember | undefined,
): PlainMethod | undefined {
  const [owner] = classes;
  const K = queries.ts.SyntaxKind;
  const is = (value: TypeMember | undefined, name: string | undefined): boolean =>
    value?.category === "object"
      ? ownersOfParts(queries, value.type).some((each) => nameOf(K, each) === name)
      : value?.category === name;
  const adapter = adapterOf(queries, owner, key);
  const row = TABLE.find(
    (each) =>
      each.adapter === adapter?.file &&
      each.key === key &&
      is(owner, each.owner) &&
      is(operand, each.operand),
  );
  if (!row) return undefined;
  // A subclass may give one of a method's names another meaning.
  const isOverridden = classes.some(({ type }) =>
    [...row.names, row.copy ?? []].flat().some((name) => {
      const symbol = queries.propertyOf(queries.checker.getApparentType(type))(name);
      return queries.declarationsOf(symbol).some((each) => !each.getSourceFile().isDeclarationFile);
    }),
  );
  const [name, ...aliases] = row.names;
  return isOverridden ? undefined : { name, aliases, copy: row.copy, adapter };
}
