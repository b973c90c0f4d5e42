import { mayHoldDirective, mayHoldOperatorCall, type OperandType } from "../../compiler";
import { mayDefine } from "../../fusion";
import type { View } from "./view-files";

type Site = View["sites"][number];

const PRIMITIVE: ReadonlySet<OperandType | undefined> = new Set(["number", "bigint", "string", "primitive"]);

/** Whether the lowering would find no site in a file, given these types, and nothing to add to it or to warn of. */
export function needsNothing(
  { source, sites, namesKey, needsAlarms, options }: View,
  types: ReadonlyMap<Site["operands"][number], OperandType>,
): boolean {
  const isNative = ({ operands }: Site): boolean =>
    operands.every((operand) => PRIMITIVE.has(types.get(operand)));
  return (
    sites.every(isNative) &&
    !namesKey &&
    !source.includes("Symbol.for") &&
    !needsAlarms &&
    !mayDefine(source, options) &&
    !mayHoldDirective(source) &&
    !mayHoldOperatorCall(source)
  );
}
