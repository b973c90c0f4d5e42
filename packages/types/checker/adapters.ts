// Which adapter gives a type its operators, or would if it were imported.
import type TS from "typescript";
import { type Adapter, adapterIn, ADAPTERS } from "../../compiler";
import type { Member } from "../view/questions";
import { ownersOf } from "./lineage";
import type { Queries } from "./Queries";

/** The declarations of a type's classes and interfaces, through an intersection too. */
export function ownersOfParts(queries: Queries, type: TS.Type): TS.Node[] {
  const apparent = queries.checker.getApparentType(type);
  const isIntersection = apparent.flags & queries.ts.TypeFlags.Intersection;
  const parts = isIntersection ? queries.dialect.partsOf(apparent) : [apparent];
  return parts.flatMap((part) => ownersOf(queries, part));
}

export function adapterOf(
  queries: Queries,
  { type, methods }: Member<TS.Type>,
  key?: string,
): Adapter | undefined {
  const owners = ownersOfParts(queries, type);
  if (!methods.size)
    return ADAPTERS.find(({ library }) => library && owners.some((each) => isIn(library, each)));
  // A tuple has no declaration, and the methods of the number classes are declared together.
  const method = methods.get(key!) ?? [...methods.values()][0];
  const declarations = [...queries.declarationsOf(method.declared?.getSymbol()), ...owners];
  return declarations.map((each) => adapterIn(each.getSourceFile().fileName)).find(Boolean);
}

function isIn({ classes, files }: NonNullable<Adapter["library"]>, declaration: TS.Node): boolean {
  const name = (declaration as TS.ClassDeclaration).name?.text;
  return classes.test(name ?? "") && files.test(declaration.getSourceFile().fileName);
}
