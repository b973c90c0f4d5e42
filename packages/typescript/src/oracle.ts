import type TS from "typescript";
import type { TypeOracle } from "../../compiler/src";
import { operandType } from "../../type-view/src";
import { createChecker } from "./checker";
import type { Kinds } from "./reader";
import type { View } from "./view-files";

type Oracle = TypeOracle<TS.Node>;

export const isJavaScript = (fileName: string): boolean => /\.[mc]?jsx?$/.test(fileName);

/** How many declarations a value is followed through, to see whether its type came from JavaScript. */
const MOST_STEPS = 8;

/** The operand types that a settled view has recorded. */
export function viewOracle(view: View): Oracle {
  return ({ node }) => view.operandTypes.get(node) ?? "mixed";
}

/** In JavaScript, `(v) => v * 2` is inferred to return a number whatever it is given. Such types prove nothing. */
export function distrustJavaScript(
  { SyntaxKind: K }: Kinds,
  declarationOf: (name: TS.Node) => TS.Node | undefined,
  oracle: Oracle,
): Oracle {
  const comesFromJavaScript = (node: TS.Node | undefined, steps: number): boolean => {
    if (!node || !steps) return false;
    const named =
      node.kind === K.PropertyAccessExpression ? (node as TS.PropertyAccessExpression).name : node;
    if (named.kind === K.Identifier) {
      const declaration = declarationOf(named) as TS.VariableDeclaration | undefined;
      if (!declaration) return false;
      return (
        isJavaScript(declaration.getSourceFile().fileName) ||
        (!declaration.type && comesFromJavaScript(declaration.initializer, steps - 1))
      );
    }
    const { left, right, expression, type } = node as Partial<
      Record<"left" | "right" | "expression" | "type", TS.Node>
    >;
    return !type && [left, right, expression].some((part) => comesFromJavaScript(part, steps - 1));
  };
  return (item) => {
    const type = oracle(item);
    return type !== "object" && type !== "receiver" && comesFromJavaScript(item.node, MOST_STEPS)
      ? "any"
      : type;
  };
}

/** The oracle for each file of a program: from the file's view if there are views, else from the checker. */
export function programOracles(
  ts: typeof TS,
  program: TS.Program,
  viewOf?: (file: TS.SourceFile) => View | undefined,
): (file: TS.SourceFile) => Oracle | undefined {
  const hasJavaScript = program.getSourceFiles().some(({ fileName }) => isJavaScript(fileName));
  let checker: ReturnType<typeof createChecker> | undefined;
  const checkerOracle: Oracle = (item) => {
    // The checker would type each link of a long chain anew, and only its operands can make it primitive.
    if (item.bare.operator) return "mixed";
    checker ??= createChecker(ts, program.getTypeChecker());
    return operandType(checker.members(checker.typesAt([item.node])[0]));
  };
  const declarationOf = (name: TS.Node): TS.Node | undefined => {
    const own = program.getTypeChecker();
    const symbol = own.getSymbolAtLocation(name);
    return (symbol && symbol.flags & ts.SymbolFlags.Alias ? own.getAliasedSymbol(symbol) : symbol)
      ?.valueDeclaration;
  };

  return (file) => {
    if (isJavaScript(file.fileName) || file !== program.getSourceFile(file.fileName)) return undefined;
    const view = viewOf?.(file);
    const oracle = view ? viewOracle(view) : checkerOracle;
    return hasJavaScript ? distrustJavaScript(ts, declarationOf, oracle) : oracle;
  };
}
