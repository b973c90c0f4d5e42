// Follows a change of some names through a file that uses them. Most uses are in functions that declare their result,
// and go no further.
import type TS from "typescript";
import { assignsFromSealedCode } from "../../checker/src";
import { isFunction, isJavaScript, type Kinds, walk } from "../../typescript-syntax/src";
import { type Statement, TAKES_ALL } from "./statements";

type K = Kinds["SyntaxKind"];

/** The names whose types may change with these, and these. Nothing, if more than names may change. */
export function namesPassedOn(
  K: K,
  file: TS.SourceFile,
  statements: readonly Statement[],
  given: ReadonlySet<string>,
): Set<string> | undefined {
  if (isJavaScript(file.fileName) || TAKES_ALL.test(file.text) || assignsFromSealedCode(K, file))
    return undefined;
  const names = new Set(given);
  const nodes = [...file.statements];
  const aliases = nodes.flatMap((node) => specifiersOf(K, node) ?? []);
  const uses = nodes.map((node) => (specifiersOf(K, node) ? [] : namesInOutline(K, node)));
  for (let known = 0; known < names.size;) {
    known = names.size;
    for (const { propertyName, name } of aliases) {
      if (!propertyName || !names.has(propertyName.text)) continue;
      // An importer of that one need not name it.
      if (name.text === "default") return undefined;
      names.add(name.text);
    }
    for (const [index, statement] of statements.entries()) {
      if (!uses[index].some((name) => names.has(name))) continue;
      if (!statement.names) return undefined;
      for (const name of statement.names) names.add(name);
    }
  }
  return names;
}

/** The `a as b` of an import or an export. Nothing, for another statement. */
function specifiersOf(K: K, node: TS.Node): (TS.ImportSpecifier | TS.ExportSpecifier)[] | undefined {
  if (node.kind !== K.ImportDeclaration && node.kind !== K.ExportDeclaration) return undefined;
  const { importClause, exportClause } = node as Partial<TS.ImportDeclaration> &
    Partial<Pick<TS.ExportDeclaration, "exportClause">>;
  const list = (importClause?.namedBindings ?? exportClause) as Partial<TS.NamedImports> | undefined;
  return [...(list?.elements ?? [])];
}

/** The names that a statement mentions outside the bodies of functions with a return type. */
function namesInOutline(K: K, statement: TS.Node): string[] {
  const names: string[] = [];
  const sealed = new Set<TS.Node | undefined>();
  const visit = (node: TS.Node): boolean => {
    if (sealed.has(node)) return false;
    if (node.kind === K.Identifier) names.push((node as TS.Identifier).text);
    const owner = node as TS.FunctionLikeDeclaration;
    if (isFunction(K, node) && owner.type) sealed.add(owner.body);
    return true;
  };
  visit(statement);
  walk(statement, visit);
  return names;
}
