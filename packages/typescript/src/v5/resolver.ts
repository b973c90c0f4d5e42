import type TS from "typescript";
import { isJavaScript } from "../oracle";

/** The questions of tsc's emitter that would make a checker type a whole file. */
interface Resolver {
  markLinkedReferences(node: TS.Node): void;
  isReferencedAliasDeclaration(node: TS.Node, checkChildren?: boolean): boolean;
  getConstantValue(node: TS.Node): unknown;
}

type Checker = TS.TypeChecker & {
  getEmitResolver(file?: TS.SourceFile, cancellation?: unknown, skipCheck?: boolean): Resolver;
};

const lent = new WeakSet<TS.Program>();

/** Spares the emitter a third pass of the checker, over the user's own files. The view's pass has the answers. */
export function lendResolver(ts: typeof TS, original: TS.Program, view: TS.Program): void {
  if (lent.has(original)) return;
  lent.add(original);
  const checker = original.getTypeChecker() as Checker;
  const { getEmitResolver } = checker;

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

  /** Only a name such as `Colour.Red` or `lib.Colour.Red` can be a member of a `const enum`. */
  const mayBeConstant = (node: TS.Node): boolean => {
    let root = ts.getOriginalNode(node);
    if (ts.isEnumMember(root)) return true;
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

  checker.getEmitResolver = (...rest) => {
    const own = getEmitResolver(...rest);
    const checkedFiles = new Map<TS.SourceFile, Resolver>();
    /** Asking for a file's resolver checks the file, which marks the imports that it uses. */
    const viewResolver = (file: TS.SourceFile): Resolver => {
      if (!checkedFiles.has(file))
        checkedFiles.set(
          file,
          (view.getTypeChecker() as Checker).getEmitResolver(counterpart(file) as TS.SourceFile),
        );
      return checkedFiles.get(file)!;
    };
    // The view's checker marks nothing in a file that it does not check.
    const isChecked = (file: TS.SourceFile): boolean =>
      !view.getCompilerOptions().noCheck &&
      !(file as { checkJsDirective?: unknown }).checkJsDirective &&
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
  };
}
