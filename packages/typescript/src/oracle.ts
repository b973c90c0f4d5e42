import type TS from "typescript";
import type { OperandType, TypeOracle } from "../../core/src/prove";
import { operandType } from "../../type-view/src/plan";
import { createChecker } from "./checker";
import type { View } from "./ProgramViews";

export const isJavaScript = ({ fileName }: { fileName: string }): boolean => /\.[mc]?jsx?$/.test(fileName);

/** How many declarations a value is followed through, to see whether its type came from JavaScript. */
const MOST_STEPS = 8;

/** Tells the lowering the types of operands: from a file's view if the program has views, else from its checker. */
export function oracleFactory(
  ts: typeof TS,
  program: TS.Program,
  viewOf?: (file: TS.SourceFile) => View | undefined,
): (file: TS.SourceFile) => TypeOracle<TS.Node> | undefined {
  const hasJavaScript = program.getSourceFiles().some(isJavaScript);
  let checker: ReturnType<typeof createChecker> | undefined;
  const ask = (node: TS.Node): OperandType => {
    checker ??= createChecker(ts, program.getTypeChecker());
    return operandType(checker.members(checker.typesAt([node])[0]));
  };

  // In JavaScript, `(v) => v * 2` is inferred to return a number, whatever it is given.
  const comesFromJavaScript = (node: TS.Node, steps: number): boolean => {
    if (!steps) return false;
    const named = ts.isPropertyAccessExpression(node) ? node.name : node;
    if (ts.isIdentifier(named)) {
      const own = program.getTypeChecker();
      const symbol = own.getSymbolAtLocation(named);
      const declaration = (
        symbol && symbol.flags & ts.SymbolFlags.Alias ? own.getAliasedSymbol(symbol) : symbol
      )?.valueDeclaration;
      if (!declaration) return false;
      if (isJavaScript(declaration.getSourceFile())) return true;
      const { type, initializer } = declaration as Partial<TS.VariableDeclaration>;
      return !type && !!initializer && comesFromJavaScript(initializer, steps - 1);
    }
    if (ts.isBinaryExpression(node))
      return [node.left, node.right].some((side) => comesFromJavaScript(side, steps - 1));
    const { expression, type } = node as Partial<TS.AsExpression>;
    return !type && !!expression && comesFromJavaScript(expression, steps - 1);
  };

  return (file) => {
    const original = ts.getOriginalNode(file) as TS.SourceFile;
    if (isJavaScript(file) || original !== program.getSourceFile(file.fileName)) return undefined;
    return (item) => {
      // The checker would type each link of a long chain anew, and only its operands can make it primitive.
      if (!viewOf && item.bare.operator) return "mixed";
      const type = viewOf ? (viewOf(original)?.operandTypes.get(item.node) ?? "mixed") : ask(item.node);
      return hasJavaScript && type !== "object" && comesFromJavaScript(item.node, MOST_STEPS) ? "any" : type;
    };
  };
}
