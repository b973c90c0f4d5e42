// The places where an operator can stand in for a call.
import type { TSESTree } from "@typescript-eslint/utils";
import type TS from "typescript";
import { analyse, type Item, type Shape } from "../../../../compiler";
import { createTypeScriptReader } from "../../../../syntax";
import { MOST_NESTED } from "../../../../types";
import type { LintedFile } from "../../linted-files";
import { keyOfMethod } from "../methods";
import type { Conversion } from "./Conversion";

/** In the definition of an operator, the operator might call itself. */
export function definesOperator(file: LintedFile, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  const callee = node.type === "CallExpression" ? file.services.getSymbolAtLocation(node.callee) : undefined;
  const name = callee && file.queries.targetOf(callee).name;
  const isFunction = node.type === "FunctionExpression" || node.type === "ArrowFunctionExpression";
  return (
    name === "adapt" ||
    name === "defineOperator" ||
    (isFunction && !!keyOfMethod(node)) ||
    definesOperator(file, parent)
  );
}

/** Those that would be compiled and typed. The compiler's own analysis says so, when it is shown each as an operator. */
export function whereCompiled(typed: LintedFile, conversions: readonly Conversion[]): Conversion[] {
  const { ts, file, linted, services } = typed;
  const scope = linted?.views.get(file.fileName)?.options.scope;
  if (!conversions.length || !scope || scope === "none") return [];
  const byCall = new Map<TS.Node, Conversion>(
    conversions.map((each) => [services.esTreeNodeToTSNodeMap.get(each.call), each]),
  );
  const reader = createTypeScriptReader(ts);
  const read = (node: TS.Node): Shape<TS.Node> => {
    if (!byCall.has(node)) return reader.read(node);
    const { expression, arguments: given } = node as TS.CallExpression;
    const parts = [expression, ...given];
    return given.length
      ? { is: "binary", token: "+", parts }
      : { is: "unary", token: "-", postfix: false, parts };
  };
  const { items } = analyse({ root: file, text: file.text }, { ...reader, read }, { scope });

  const isTooDeep = (item: Item<TS.Node>): boolean => {
    let depth = item.height;
    for (let outer = item.parent; outer && outer.kind !== "function"; outer = outer.parent)
      if (outer.isSite && !byCall.has(outer.node)) depth++;
    return depth > MOST_NESTED;
  };
  return items.flatMap((item) =>
    item.isSite && byCall.has(item.node) && !isTooDeep(item) ? byCall.get(item.node)! : [],
  );
}
