// An operator works only once its adapter, or its call of `adapt`, has run. A method needs neither.
import type { TSESTree } from "@typescript-eslint/utils";
import type TS from "typescript";
import type { Adapter } from "../../../../compiler";
import type { LintedFile } from "../../linted-files";
import type { Conversion } from "./Conversion";

type Import = TSESTree.ImportDeclaration;

/** The imports above a place in the file. */
export function importsBefore({ sourceCode }: LintedFile, node: TSESTree.Node): Import[] {
  return sourceCode.ast.body.filter(
    (each): each is Import => each.type === "ImportDeclaration" && each.range[1] <= node.range[0],
  );
}

/** The modules that have run by then, by their names as written and by their files. Further imports count if bare. */
function loadedAt(file: LintedFile, node: TSESTree.Node): Set<string> {
  const { ts, sourceCode, services } = file;
  const isKept = (each: Import): boolean =>
    each.importKind !== "type" &&
    (!each.specifiers.length ||
      sourceCode.getDeclaredVariables(each).some(({ references }) => references.some(isValue)));
  const pending = new Set<TS.Expression>(
    importsBefore(file, node)
      .filter(isKept)
      .map(({ source }) => services.esTreeNodeToTSNodeMap.get(source)),
  );
  const loaded = new Set<string>();
  for (const name of pending) {
    loaded.add((name as TS.StringLiteral).text);
    const module = services.program.getTypeChecker().getSymbolAtLocation(name)?.valueDeclaration;
    if (!module || !ts.isSourceFile(module)) continue;
    loaded.add(module.fileName);
    for (const each of module.statements)
      if (ts.isImportDeclaration(each) && !each.importClause) pending.add(each.moduleSpecifier);
  }
  return loaded;
}

function isValue({
  isValueReference,
  identifier,
}: {
  isValueReference: boolean;
  identifier: TSESTree.Node;
}): boolean {
  return isValueReference && !/^TS(TypeQuery|QualifiedName)$/.test(identifier.parent!.type);
}

/** What a conversion needs that its file may not have loaded: an adapter, or the file with this name. */
export function missingFor(
  file: LintedFile,
  { node, call, method }: Conversion,
): Adapter | string | undefined {
  const { adapter, definedBy } = method;
  if (adapter) {
    const loaded = loadedAt(file, node);
    return loaded.has(adapter.entry) || loaded.has(`${adapter.entry}/in-place`) ? undefined : adapter;
  }
  if (!definedBy) return undefined;
  const { fileName } = definedBy.getSourceFile();
  if (fileName === file.file.fileName)
    return file.linted!.counterparts.toSource(definedBy).end <= node.range[0] ? undefined : fileName;
  // There is no instance until the file of its class has run.
  const declarations = file.services.getSymbolAtLocation(call.callee)?.declarations ?? [];
  const isBesideClass = declarations.some((each) => each.getSourceFile().fileName === fileName);
  return isBesideClass || loadedAt(file, node).has(fileName) ? undefined : fileName;
}
