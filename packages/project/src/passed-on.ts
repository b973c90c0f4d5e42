// Follows a change of some names through a file that uses them. Most uses are in functions that declare their result,
// and go no further.
import type TS from "typescript";
import { assignsFromSealedCode, remember } from "../../checker/src";
import { isFunction, isJavaScript, type Kinds, walk } from "../../typescript-syntax/src";
import { PASSES_ALL, type Statement, TAKES_ALL } from "./statements";

type K = Kinds["SyntaxKind"];

interface Outline {
  readonly specifiers: readonly (TS.ImportSpecifier | TS.ExportSpecifier)[];
  /** For each statement, the names on which the types of its own can depend. */
  readonly uses: readonly string[][];
}

const outlines = new WeakMap<TS.SourceFile, Outline | undefined>();

/** Nothing, for a file in which a type can travel in other ways. */
function outlineOf(K: K, file: TS.SourceFile): Outline | undefined {
  if (isJavaScript(file.fileName) || TAKES_ALL.test(file.text) || assignsFromSealedCode(K, file))
    return undefined;
  const nodes = [...file.statements];
  return {
    specifiers: nodes.flatMap((node) => specifiersOf(K, node) ?? []),
    uses: nodes.map((node) => (specifiersOf(K, node) ? [] : namesInOutline(K, node))),
  };
}

/** The names of a file whose types may change with these. Nothing, if more than names may change. */
export function namesPassedOn(
  K: K,
  file: TS.SourceFile,
  statements: readonly Statement[],
  given: ReadonlySet<string>,
): Set<string> | undefined {
  const outline = remember(outlines, file, () => outlineOf(K, file));
  if (!outline) return undefined;
  const { specifiers, uses } = outline;
  const touched = new Set(given);
  const passed = new Set(PASSES_ALL.test(file.text) ? given : []);
  for (let known = 0; known < touched.size;) {
    known = touched.size;
    for (const { kind, propertyName, name } of specifiers) {
      if (!touched.has((propertyName ?? name).text)) continue;
      // An importer of that one need not name it.
      if (name.text === "default") return undefined;
      (kind === K.ImportSpecifier ? touched : passed).add(name.text);
    }
    for (const [index, { names, touches }] of statements.entries()) {
      if (!uses[index].some((name) => touched.has(name))) continue;
      if (!names) return undefined;
      for (const name of names) passed.add(name);
      for (const name of touches ?? names) touched.add(name);
    }
  }
  return passed;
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
