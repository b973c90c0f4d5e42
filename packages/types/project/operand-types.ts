import type TS from "typescript";
import type { OperandType } from "../../compiler";
import { type Belief, isPrimitive } from "../checker/belief/DeclaredTypes";
import { callsMethod, operandType } from "../view/plan/plan";
import type { Checker } from "../view/questions";
import type { Operand } from "../view/site";
import type { View } from "./view-files";

type Node = TS.Node;
type Inferred = ReturnType<typeof operandType>;

export type LoweringTypes = ReadonlyMap<Operand<Node>, OperandType>;

/** The operands of which their file alone proves nothing. */
export function unprovenIn(view: View): Operand<Node>[] {
  return view.sites.flatMap((site) => site.operands).filter(({ proven }) => !proven);
}

/**
 * What the lowering is told of a file's operands. What is believed decides whether one needs a guard, and what the
 * checker infers only picks the guard's form. `located` has their nodes in the view. A file that is not checked
 * has nothing `believed`.
 */
export function operandTypesOf(
  view: View,
  checker: Checker<Node, TS.Type>,
  located: ReadonlyMap<Operand<Node>, Node>,
  believed: ReadonlyMap<Node, readonly Belief[]>,
): LoweringTypes {
  const valuesOf = (operand: Operand<Node>): readonly Belief[] => believed.get(located.get(operand)!) ?? [];
  // The checker would type each link of a long chain anew, and its operands tell as much.
  const isLink = ({ site }: Operand<Node>): boolean => !!site && view.planOf(site).is === "native";
  const open = [...located.keys()].filter((operand) => !isLink(operand) && !primitiveType(valuesOf(operand)));
  const found = checker.typesAt(open.map((operand) => located.get(operand)!));
  const inferred = new Map(
    open.map((operand, index) => [operand, operandType(checker.members(found[index]))]),
  );

  const types = new Map<Operand<Node>, OperandType>();
  for (const site of view.sites) {
    const plan = view.planOf(site);
    const expectsNoMethod =
      believed.size > 0 &&
      plan.is === "native" &&
      site.operands.every((each) => inferred.get(each) !== "any");
    for (const operand of site.operands) {
      const type = inferred.get(operand);
      const likely = type === "object" && callsMethod(plan) ? "receiver" : guess(type, expectsNoMethod);
      types.set(operand, operand.proven ?? primitiveType(valuesOf(operand)) ?? likely);
    }
  }
  return types;
}

function primitiveType(values: readonly Belief[]): OperandType | undefined {
  if (!values.length || !values.every(isPrimitive)) return undefined;
  const [only] = values;
  return values.length === 1 && (only === "number" || only === "bigint" || only === "string")
    ? only
    : "primitive";
}

/** The guard of a likely number is the smallest, so it also serves wherever the types expect no method. */
function guess(inferred: Inferred | undefined, expectsNoMethod: boolean): OperandType {
  if (inferred === "bigint" || inferred === "string") return `likely ${inferred}`;
  if (inferred === "number" || inferred === "primitive" || (inferred && expectsNoMethod))
    return "likely number";
  return inferred === "object" ? "likely object" : "mixed";
}
