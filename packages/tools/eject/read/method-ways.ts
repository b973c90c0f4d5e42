// A site is written as a call of a method only where that is plainly the same: it is one pairing, the
// types of its operands are believed, and it stores nothing.
import type TS from "typescript";
import { candidateRoutes, type Route } from "../../../types";
import { isAssignment, type Way } from "../Rewrite";
import type { Effects } from "./Effects";
import type { SiteFacts } from "./SiteFacts";

interface MethodWays {
  /** a + b  →  a.plus(b) */
  readonly plain?: Way;
  /** a + b  →  a[Symbol.add](b), which keeps the type of a generic method where the runtime's function loses it */
  readonly byKey?: Way;
}

/** `isLeftNew` says that nothing else holds the left operand, so that it needs no copy. */
export function methodWays(pairing: SiteFacts, effects: Effects, isLeftNew: boolean): MethodWays {
  const { site, plan, types, methods } = pairing;
  const { group, name, reverse, token } = site.operator;
  if (plan.is !== "call" || isAssignment(site) || (group === "equality" && methods.hidesNull)) return {};
  // An array, an object or a function that is written out is what it seems.
  const believed = site.operands.map((operand) =>
    effects.isWrittenOut(operand.node) ? types.ofOperand(operand) : types.annotatedTypeOf(operand),
  );
  if (!believed.every((type): type is TS.Type => !!type)) return {};
  // A subclass may have a method that is asked before the one that the types show.
  const route = candidateRoutes(site).find(({ owner, key }) => methods.mayHave(key, believed[owner]));
  if (route?.key !== plan.key || route.owner !== plan.owner) return {};
  // `2 * v` becomes a call on `v`, which is then evaluated first.
  const nodes = site.operands.map(({ node }) => node);
  if (
    route.owner &&
    !nodes.some((node) => effects.isFixed(node)) &&
    !nodes.every((node) => effects.isInert(node))
  )
    return {};

  // a < b  →  a.lt(b), or else a.cmp(b) < 0
  const [self, other] = route.owner ? believed.toReversed() : believed;
  const ordering = group === "ordering" && methods.find(route.owner ? reverse! : name, self, other);
  const found = ordering || methods.find(route.key, self, other);
  const write = (text: string): Way => ({ method: { owner: route.owner, text } });
  const around = aroundCall(token, route);
  // a + b  →  a.clone().add(b), which makes its copy before b is evaluated
  const copy = found?.copy && !(isLeftNew && !route.owner) ? `.${found.copy}()` : "";
  const isSure = site.operands.every((each) => effects.isWrittenOut(each.node) || types.believedTypeOf(each));
  const mayCall = found && isSure && (!copy || !other || effects.isInert(nodes[1 - route.owner]));
  return {
    plain: mayCall
      ? {
          ...write(copy + memberText(found.name)),
          ...(!ordering && around),
          isNew: !!found.copy && !!found.adapter,
        }
      : undefined,
    byKey: methods.alwaysAnswers(route.key, self, other)
      ? { ...write(`[Symbol.${route.key}]`), ...around, needs: pairing.adapters }
      : undefined,
  };
}

function memberText(name: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

// a != b  →  !a.eq(b), and a < b  →  a.cmp(b) < 0
function aroundCall(token: string, { result, key, owner }: Route): Partial<Way> {
  if (result !== "truth") return {};
  if (key !== "compare") return { before: "!" };
  return owner ? { before: `0 ${token} ` } : { after: ` ${token} 0` };
}
