// What the annotation of an operator's method checks at run time.

import type TS from "typescript";
import {
  type Accepted,
  findOperandChecks,
  isOwnSource,
  type OperandCheck,
  readAnnotated,
  remember,
} from "../../compiler";
import { createTypeScriptReader, isJavaScript, type Kinds } from "../../syntax";
import { optionsFor } from "../../system";
import type { Member } from "../view/questions";
import { derivesFrom, isStrangerTo } from "./lineage";
import type { MembersOf } from "./members";
import { Queries } from "./Queries";

const checks = new WeakMap<TS.SourceFile, OperandCheck<TS.Node>[]>();

/** Nothing, if the method is not compiled with a check, or if its source is not at hand. */
export function checkOf(queries: Queries, method: TS.Type): readonly Accepted[] | undefined {
  const declarations = queries.declarationsOf(method.getSymbol());
  const root = declarations[0]?.getSourceFile();
  if (!root || !isOwnSource(root.fileName) || optionsFor(root.fileName).scope === "none") return undefined;
  return remember(checks, root, () => checksIn(queries.ts, root)).find((each) =>
    declarations.includes(each.method.node),
  )?.accepted;
}

export function checksIn(kinds: Kinds, root: TS.SourceFile): OperandCheck<TS.Node>[] {
  const tree = { root: root as TS.Node, text: root.text, isJavaScript: isJavaScript(root.fileName) };
  return findOperandChecks(...readAnnotated(tree, createTypeScriptReader(kinds)));
}

/** Whether a method's check tests only for classes, and an object fits its parameter only through types that `isApart` picks. */
function fitsOnly(
  queries: Queries,
  members: MembersOf,
  method: TS.Type,
  operand: Member<TS.Type>,
  isApart: (type: TS.Type) => boolean,
): boolean {
  if (operand.category !== "object") return false;
  const taken = queries
    .signaturesOf(method)
    .flatMap((signature) => (signature.parameters.length ? members(queries.parameterOf(signature)(0)) : []))
    .map(({ type }) => type)
    .filter((type) => queries.isAssignable(operand.type, type));
  return (
    taken.length > 0 &&
    taken.every(isApart) &&
    !!checkOf(queries, method)?.every(({ is }) => is !== "shape" && is !== "array")
  );
}

/** Whether a method's check certainly declines an operand that its parameter's type takes. */
export function isLookAlike(
  queries: Queries,
  members: MembersOf,
  method: TS.Type,
  operand: Member<TS.Type>,
): boolean {
  return fitsOnly(queries, members, method, operand, (type) => isStrangerTo(queries, operand.type, type));
}

/** Whether it may do so, as it may for an operand that is typed by an interface. */
export function mayBeLookAlike(
  queries: Queries,
  members: MembersOf,
  method: TS.Type,
  operand: Member<TS.Type>,
): boolean {
  return fitsOnly(queries, members, method, operand, (type) => !derivesFrom(queries, operand.type, type));
}
