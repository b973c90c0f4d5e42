import type TS from "typescript";
import { changesInPlace } from "../../../types";
import { isAssignment, type Rewrite } from "../Rewrite";
import { isDiscarded } from "../write/positions";
import { describeType } from "./describe-type";
import type { Effects } from "./Effects";
import { methodWays } from "./method-ways";
import { runtimeWays } from "./runtime-ways";
import type { SiteFacts } from "./SiteFacts";
import { isReadOnly, partsToSave } from "./targets";

const FROM_ANY = "an operand is of type any, so the runtime picks the method, and the result has no type";

/** Lists the ways to write an overloaded site. `earlier` has the sites in its operands. */
export function rewriteOf(
  pairing: SiteFacts,
  effects: Effects,
  earlier: ReadonlyMap<TS.Node, Rewrite>,
): Rewrite {
  const { site, node, types, plan } = pairing;
  const { source, program } = types;
  const target = source.bare(site.operands[0].node);
  const found = types.ofSite(site);
  const type = found && describeType(program, found);

  // (a + b) * 2  →  a.clone().add(b).multiplyScalar(2), since nothing else holds the sum
  const isLeftNew = !!earlier.get(target)?.ways[0].isNew;
  const { plain, byKey } = methodWays(pairing, effects, isLeftNew);
  const warning = pairing.hasAny && plan.is === "any" ? FROM_ANY : undefined;
  const [call, ...casts] = runtimeWays(pairing, effects, type?.text ?? "any").map((way) => ({
    ...way,
    warning,
  }));
  const ways = [plain, call, byKey, ...casts].filter((way) => !!way);
  const isUnused = isDiscarded(source, node);
  const isUntyped = pairing.operands[0].some(({ category }) => category === "any");
  const isInPlace = site.notation === "compound" && (changesInPlace(site, plan) || isUntyped);

  effects.overloaded.set(node, !isAssignment(site) && pairing.adapters.length > 0);
  const isCompared = types.isChecked && plan.is !== "undefined";
  return {
    site,
    node,
    ways,
    way: ways[0],
    saved: partsToSave(types, effects, site),
    isReadOnly: isInPlace && isReadOnly(types, site),
    type: isCompared && !(isAssignment(site) && isUnused) ? type : undefined,
    operandTypes: site.operands.map((operand) =>
      // The type of a literal or a callback follows the parameter that it is passed to.
      isCompared && operand.context !== "always" && !operand.proven
        ? describeType(program, types.ofOperand(operand))
        : undefined,
    ),
  };
}
