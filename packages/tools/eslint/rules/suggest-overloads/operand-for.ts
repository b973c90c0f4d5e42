import type TS from "typescript";
import { isJavaScript, walk } from "../../../../syntax";
import type { Member } from "../../../../types";
import type { LintedFile } from "../../linted-files";

/** The part of a parameter's type that can be checked. Strings are left out, so that `+` still joins text. */
export function operandFor(
  { ts, queries, file }: LintedFile,
  owner: TS.ClassLikeDeclaration,
  method: TS.SignatureDeclaration,
  { type, category }: Member<TS.Type>,
): { type: TS.Type; test: string } | undefined {
  if (category === "number" || category === "bigint") return { type, test: category };
  if (!/^(object|generic|any)$/.test(category)) return undefined;
  const symbol = queries.checker.getApparentType(type).getSymbol();
  if (symbol && symbol.flags & ts.SymbolFlags.Class) {
    const inScope = queries.checker.getSymbolsInScope(
      owner.members[0],
      ts.SymbolFlags.Class | ts.SymbolFlags.Alias,
    );
    const named = inScope.find(
      (each) =>
        queries.targetOf(queries.checker.getExportSymbolOfSymbol(each)) === symbol &&
        !queries.declarationsOf(each).some(ts.isTypeOnlyImportOrExportDeclaration),
    );
    // An import that the file uses only as a type cannot be checked.
    const isValue =
      !((named?.flags ?? 0) & ts.SymbolFlags.Alias) ||
      isJavaScript(file.fileName) ||
      new RegExp(`\\b(new|instanceof) ${named?.name}\\b`).test(file.text);
    return named && isValue ? { type, test: named.name } : undefined;
  }
  // What takes `{ x: number }` also takes the class itself. So does an untyped method that reads its operand's members.
  const instance = queries.instanceOf(queries.symbolAt(owner.name!)!);
  let takesOwn = category !== "any" && queries.isAssignable(instance, type);
  if (category === "any") {
    walk(method, (node) => {
      const isRead =
        ts.isPropertyAccessExpression(node) &&
        node.expression.getText() === method.parameters[0].name.getText();
      takesOwn ||= isRead && !!queries.propertyOf(instance)(node.name.text);
    });
  }
  return takesOwn ? { type: instance, test: owner.name!.text } : undefined;
}
