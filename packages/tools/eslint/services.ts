import type { ParserServicesWithTypeInformation as Services, TSESTree } from "@typescript-eslint/utils";
import type TS from "typescript";
import { remember } from "../../compiler";
import { checkedOf, type CheckedProgram } from "../../types";
import type { Counterparts } from "./Counterparts";
import type { LintedViews } from "./views";

type Method = (...rest: unknown[]) => unknown;

const programs = new WeakMap<LintedViews, TS.Program>();
const checked = new WeakMap<TS.Program, CheckedProgram>();

/** Nothing, where there are no types or none of them can overload. */
export function checkedOfServices(services: Partial<Services> | undefined): CheckedProgram | undefined {
  return services?.program ? checked.get(services.program) : undefined;
}

/** The program of the views, with a checker that takes the user's nodes too. */
function programFor(linted: LintedViews): TS.Program {
  const { program, counterparts } = linted;
  const isNode = (value: unknown): value is TS.Node =>
    typeof value === "object" && !!value && "kind" in value && "pos" in value;
  const real = program.getTypeChecker();
  const checker: Record<string, unknown> = { ...real };
  for (const [name, member] of Object.entries(real)) {
    if (typeof member !== "function") continue;
    checker[name] = (...rest: unknown[]) =>
      (member as Method)(...rest.map((each) => (isNode(each) ? counterparts.toView(each) : each)));
  }
  // The view may pass an operand to a helper that takes anything, which says nothing of what the operator needs.
  checker.getContextualType = (node: TS.Expression) =>
    counterparts.isOperand(counterparts.toSource(node))
      ? undefined
      : real.getContextualType(counterparts.toView(node) as TS.Expression);
  return { ...program, getTypeChecker: () => checker as unknown as TS.TypeChecker };
}

/**
 * Rules read positions and operators from nodes, so they get the user's. But they also compare these declarations
 * with those of symbols, which are the view's.
 */
function nodeForRules(counterparts: Counterparts, node: TS.Node): TS.Node {
  const { ts } = counterparts;
  const isCompared =
    node &&
    (ts.isFunctionLike(node) ||
      ts.isClassLike(node) ||
      ts.isModuleDeclaration(node) ||
      ts.isTypeParameterDeclaration(node) ||
      ts.isSourceFile(node));
  return isCompared ? counterparts.toView(node) : node;
}

/** What typescript-eslint's rules get their types from, over the views. */
export function servicesOver(stock: Services, linted: LintedViews): Services {
  const program = remember(programs, linted, programFor);
  const checker = program.getTypeChecker();
  const { counterparts } = linted;
  checked.set(program, checkedOf(counterparts.ts, linted.program));
  const { esTreeNodeToTSNodeMap: toTypeScript, tsNodeToESTreeNodeMap: toEstree } = stock;
  const own = <N>(node: TSESTree.Node): N => toTypeScript.get(node) as N;
  return {
    ...stock,
    program,
    esTreeNodeToTSNodeMap: {
      get: (node) => nodeForRules(counterparts, own(node)) as never,
      has: (node) => toTypeScript.has(node),
    },
    tsNodeToESTreeNodeMap: {
      get: (node) => toEstree.get((node && counterparts.toSource(node)) as typeof node),
      has: (node) => !!node && toEstree.has(counterparts.toSource(node as TS.Node)),
    },
    getContextualType: (node) => checker.getContextualType(own(node)),
    getResolvedSignature: (node) => checker.getResolvedSignature(own(node)),
    getSymbolAtLocation: (node) => checker.getSymbolAtLocation(own(node)),
    getTypeAtLocation: (node) => checker.getTypeAtLocation(own(node)),
    getTypeFromTypeNode: (node) => checker.getTypeFromTypeNode(own(node)),
    getTypeOfSymbolAtLocation: (symbol, node) => checker.getTypeOfSymbolAtLocation(symbol, own(node)),
  };
}
