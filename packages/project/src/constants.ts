// All that other files can know of a constant, as a text that can be compared from one program to the next.
import type TS from "typescript";
import type { Beliefs, CheckedProgram, Value } from "../../checker/src";
import { isConstant, nameOf } from "../../typescript-syntax/src";

/** Nothing, unless the name is a constant alone, of a primitive type or of a plain class from another file. */
export function describeConstant(
  { queries, checker, root }: CheckedProgram,
  beliefs: Beliefs,
  fileName: string,
  name: string,
): string | undefined {
  const { SyntaxKind: K, TypeFlags: F } = queries.ts;
  const variable = (root(fileName) as TS.SourceFile).statements
    .flatMap((each) => [...((each as Partial<TS.VariableStatement>).declarationList?.declarations ?? [])])
    .find((each) => nameOf(K, each) === name);
  if (!variable?.initializer || !isConstant(queries.ts, variable)) return undefined;
  const symbol = queries.symbolAt(variable.name);
  if (!symbol || queries.declarationsOf(symbol).length !== 1) return undefined;

  const ofType = (type: TS.Type): string | undefined => {
    if (type.flags & (F.Number | F.BigInt | F.String)) return String(type.flags);
    const owner = type.getSymbol();
    const [declaration, ...others] = queries.declarationsOf(owner) as TS.ClassDeclaration[];
    const isPlain =
      declaration?.kind === K.ClassDeclaration &&
      declaration.parent.kind === K.SourceFile &&
      !declaration.typeParameters &&
      !others.length &&
      queries.instanceOf(owner!) === type;
    const place = isPlain && declaration.getSourceFile().fileName;
    return place && place !== fileName ? `${place} ${declaration.pos}` : undefined;
  };
  const ofValue = (value: Value): string | undefined => {
    if (typeof value === "string") return value;
    const type = !value.elements && ofType(value.type);
    return type ? [type, value.isWhole, value.isInferred].join() : undefined;
  };

  const parts = [ofType(queries.typeOfSymbol(symbol)), ...beliefs.of([variable])[0].map(ofValue).sort()];
  if (parts.includes(undefined)) return undefined;
  const behind = beliefs.filesBehind([variable]).map((file) => file.fileName);
  const { modifiers = [] } = variable.parent.parent as TS.VariableStatement;
  return JSON.stringify([
    parts,
    behind.sort(),
    checker.areFromAny([variable.initializer]),
    !!variable.type,
    modifiers.length,
  ]);
}
