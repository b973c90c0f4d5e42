import type TS from "typescript";
import type { OperandType, TypeOracle } from "../../compiler/src";
import { type Checked, type Checker, operandType } from "../../type-view/src";
import { isJavaScript } from "./nodes";
import type { View } from "./view-files";

type Oracle = TypeOracle<TS.Node>;

/** A JavaScript file has no types. */
export function viewOracle(view: View, checked: Checked<TS.Node, TS.Type>): Oracle | undefined {
  if (isJavaScript(view.fileName)) return undefined;
  const typeOf = trustedTypes(view, checked);
  return ({ node }) => typeOf(node);
}

/** The operand types of a settled view. One that may be false counts as `any`. Only `operands` may be asked about. */
export function trustedTypes(
  view: View,
  checked: Checked<TS.Node, TS.Type>,
  operands = view.sites.flatMap((site) => site.operands),
): (operand: TS.Node) => OperandType {
  const typeOf = (node: TS.Node): OperandType => view.operandTypes.get(node) ?? "mixed";
  const reliedOn = operands.filter(({ node }) => isReliedOn(typeOf(node)));
  const located = [...view.locate(reliedOn, checked.root(view.fileName))];
  const doubts = checked.checker.doubt(located.map(([, node]) => node));
  const doubtful = new Set(located.filter((_, index) => doubts[index]).map(([operand]) => operand.node));
  return (node) => (doubtful.has(node) ? "any" : typeOf(node));
}

/** The same for the files of a program that has no views. */
export function checkerOracle(checker: Checker<TS.Node, TS.Type>): Oracle {
  return ({ node, bare }) => {
    // The checker would type each link of a long chain anew, and only its operands can make it primitive.
    if (bare.operator) return "mixed";
    const type = operandType(checker.members(checker.typesAt([node])[0]));
    return isReliedOn(type) && checker.doubt([node])[0] ? "any" : type;
  };
}

/** Whether the output is right only if this type is true. The other types choose between forms. */
function isReliedOn(type: OperandType): boolean {
  return type !== "any" && type !== "mixed" && type !== "object";
}
