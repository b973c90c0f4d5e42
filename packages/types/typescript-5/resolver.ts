import type TS from "typescript";
import { remember } from "../../compiler";
import { isJavaScript, mayHoldConstEnum } from "../../syntax";
import { emitResolver, fileInternals, type Resolver, wrapEmitResolver } from "./internals";

const lent = new WeakSet<TS.Program>();

/** Spares the emitter a third pass of the checker, over the user's own files. The view's pass has the answers. */
export function lendResolver(ts: typeof TS, original: TS.Program, view: TS.Program): void {
  if (lent.has(original)) return;
  lent.add(original);
  const checker = original.getTypeChecker();

  /** The node of the view that is reached by the same steps. No site lies on the way to an import. */
  const counterpart = (node: TS.Node): TS.Node => {
    if (ts.isSourceFile(node)) return view.getSourceFile(node.fileName)!;
    const childrenOf = (parent: TS.Node): TS.Node[] => {
      const children: TS.Node[] = [];
      parent.forEachChild((child) => void (child.kind === node.kind && children.push(child)));
      return children;
    };
    return childrenOf(counterpart(node.parent))[childrenOf(node.parent).indexOf(node)];
  };

  const hasConstEnum = original.getSourceFiles().some(({ text }) => mayHoldConstEnum(text));

  /** Only a name such as `Colour.Red` or `lib.Colour.Red` can be a member of a `const enum`. */
  const mayBeConstant = (node: TS.Node): boolean => {
    let root = ts.getOriginalNode(node);
    if (ts.isEnumMember(root)) return true;
    if (!hasConstEnum) return false;
    while (
      ts.isPropertyAccessExpression(root) ||
      ts.isElementAccessExpression(root) ||
      ts.isParenthesizedExpression(root)
    )
      root = root.expression;
    if (root.pos < 0 || !ts.isIdentifier(root)) return false;
    const found = checker.getSymbolAtLocation(root);
    const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    return !!symbol && !!(symbol.flags & ts.SymbolFlags.Namespace);
  };

  wrapEmitResolver(original, (own) => {
    const checkedFiles = new Map<TS.SourceFile, Resolver>();
    const viewResolver = (file: TS.SourceFile): Resolver =>
      remember(checkedFiles, file, () => emitResolver(view, counterpart(file) as TS.SourceFile));
    // The view's checker marks nothing in a file that it does not check.
    const isChecked = (file: TS.SourceFile): boolean =>
      !view.getCompilerOptions().noCheck &&
      !fileInternals(file).checkJsDirective &&
      !isJavaScript(file.fileName);
    return {
      ...own,
      markLinkedReferences: (node) =>
        void (isChecked(node.getSourceFile()) || own.markLinkedReferences(node)),
      isReferencedAliasDeclaration(given, checkChildren) {
        const node = ts.getParseTreeNode(given);
        if (!node || !isChecked(node.getSourceFile()))
          return own.isReferencedAliasDeclaration(given, checkChildren);
        return viewResolver(node.getSourceFile()).isReferencedAliasDeclaration(
          counterpart(node),
          checkChildren,
        );
      },
      getConstantValue: (node) => (mayBeConstant(node) ? own.getConstantValue(node) : undefined),
    };
  });
}
