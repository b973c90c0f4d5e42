import type TS from "typescript";
import { isConstant, isFunction, isGenerated, isMember, nameOf, resultsOf, unwrap } from "../../syntax";
import type { Queries } from "./Queries";

type Node = TS.Node;

/** How many calls and constants a returned value is followed through. */
const MOST_STEPS = 6;

/** False only for a method whose body is at hand, and none of whose results can be `NotImplemented`. */
export function mayDecline(queries: Queries, method: TS.Type): boolean {
  const K = queries.ts.SyntaxKind;
  const implementation = (declarations: Node[]): Node | undefined =>
    declarations.find((each) => isFunction(K, each) && (each as TS.FunctionLikeDeclaration).body);
  const own = implementation(queries.declarationsOf(method.getSymbol()));
  if (!own) return true;
  const file = own.getSourceFile();

  const mayReturnIt = (owner: Node | undefined, steps: number): boolean =>
    !owner || owner.getSourceFile() !== file || resultsOf(K, owner).some((result) => mayBeIt(result, steps));

  const mayBeIt = (given: Node, steps: number): boolean => {
    const node = unwrap(K, given);
    if (!steps) return true;
    switch (node.kind) {
      case K.AsExpression:
      case K.TypeAssertionExpression:
        return mayBeIt((node as TS.AsExpression).expression, steps);
      case K.ConditionalExpression: {
        const { whenTrue, whenFalse } = node as TS.ConditionalExpression;
        return mayBeIt(whenTrue, steps) || mayBeIt(whenFalse, steps);
      }
      case K.BinaryExpression: {
        // An operator that can be overloaded never gives it. The others pass an operand on.
        const { left, operatorToken, right } = node as TS.BinaryExpression;
        if ([K.EqualsToken, K.CommaToken, K.AmpersandAmpersandToken].includes(operatorToken.kind))
          return mayBeIt(right, steps);
        const passesEither =
          operatorToken.kind === K.BarBarToken || operatorToken.kind === K.QuestionQuestionToken;
        return passesEither && (mayBeIt(left, steps) || mayBeIt(right, steps));
      }
      case K.CallExpression: {
        const { expression } = node as TS.CallExpression;
        if (isGenerated(K, expression)) return false;
        if (isMember(K, expression) && nameOf(K, expression.expression) === "Math") return false;
        return mayReturnIt(implementation(queries.declarationsOf(queries.symbolAt(expression))), steps - 1);
      }
      case K.Identifier: {
        const [declaration] = queries.declarationsOf(queries.symbolAt(node));
        if (!declaration) return nameOf(K, node) !== "undefined";
        if (declaration.kind === K.Parameter) return false;
        const { initializer } = declaration as TS.VariableDeclaration;
        const isFollowed =
          initializer && declaration.getSourceFile() === file && isConstant(queries.ts, declaration);
        return !isFollowed || mayBeIt(initializer, steps - 1);
      }
      case K.PropertyAccessExpression:
        return (
          !!(queries.typeAt(node).flags & (queries.ts.TypeFlags.Never | queries.ts.TypeFlags.Any)) ||
          queries.declarationsOf(queries.symbolAt(node)).some(({ kind }) => kind === K.GetAccessor)
        );
      default:
        return node.kind === K.ElementAccessExpression || node.kind === K.TaggedTemplateExpression;
    }
  };
  return mayReturnIt(own, MOST_STEPS);
}
