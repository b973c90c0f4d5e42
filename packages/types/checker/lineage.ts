// Which classes a value is an instance of, as far as its type tells. TypeScript itself goes only by their shapes.

import type TS from "typescript";
import { Queries } from "./Queries";

type Node = TS.Node;
type Type = TS.Type;

/** The declarations of a type, and of those that it extends. */
export function ownersOf(queries: Queries, type: TS.Type): Node[] {
  const K = queries.ts.SyntaxKind;
  const owners = new Set(queries.declarationsOf(type.getSymbol()));
  for (const owner of owners) {
    const { heritageClauses } = owner as Partial<TS.ClassDeclaration>;
    const base = heritageClauses?.find(({ token }) => token === K.ExtendsKeyword)?.types[0]?.expression;
    for (const each of base ? queries.declarationsOf(queries.symbolAt(base)) : []) owners.add(each);
  }
  return [...owners];
}

/** The declarations of a type's class, and of those that it extends. */
export function classesOf(queries: Queries, type: Type): Node[] {
  const K = queries.ts.SyntaxKind;
  return ownersOf(queries, queries.checker.getApparentType(type)).filter(
    ({ kind }) => kind === K.ClassDeclaration || kind === K.ClassExpression,
  );
}

/** For interfaces too. */
export function derivesFrom(queries: Queries, type: Type, base: Type): boolean {
  const [own, bases] = [type, base].map((each) => ownersOf(queries, queries.checker.getApparentType(each)));
  return own.includes(bases[0]);
}

/** Whether a value is an object literal, or of an unrelated class, and so no instance of `type`'s class. */
export function isStrangerTo(queries: Queries, value: Type, type: Type): boolean {
  const { checker, ts } = queries;
  const [own, classes] = [value, type].map((each) => classesOf(queries, each));
  if (!classes.length || own.includes(classes[0])) return false;
  if (!own.length) return !!((value.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral);
  // A mixin hides its base class, but not the members that it has from there.
  const members = checker.getPropertiesOfType(checker.getApparentType(value)).flatMap(queries.declarationsOf);
  return !members.some(({ parent }) => parent === classes[0] || parent?.parent === classes[0]);
}

/** Whether an object passes the test of a rule for this type: that of a class's instances, or that of a guard. */
export function isOfType(queries: Queries, value: Type, type: Type): boolean {
  return !isStrangerTo(queries, value, type) && queries.isAssignable(value, type);
}
