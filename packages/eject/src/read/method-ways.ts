// The ways to write a site that call a method of one of its operands.
import type TS from "typescript";
import type { Route } from "../../../type-view/src";
import type { Way } from "../Rewrite";
import type { Effects } from "./Effects";
import type { Pairing } from "./Pairing";

const MAY_DECLINE = "its method is called directly, so it must not return NotImplemented here";

export interface MethodWays {
  /** Those that do just what the dispatch does. */
  readonly sure: Way[];
  /** One that does, as long as the method takes all that its parameter's type says. */
  readonly promised: Way[];
  /** Whether the call gives nothing, as an in-place method may. */
  readonly givesNothing?: boolean;
}

export function methodWays(pairing: Pairing, effects: Effects, isLeftNew: boolean): MethodWays {
  const { site, plan, types } = pairing;
  const route = pairing.firstRoute;
  const guard = route && nullGuard(pairing, effects);
  const isPlanned = plan.is === "call" && plan.key === route?.key && plan.owner === route.owner;
  if (!route || guard === undefined || !(isPlanned || guard)) return { sure: [], promised: [] };
  if (route.owner && !maySwap(pairing, effects)) return { sure: [], promised: [] };

  const { checker, queries } = types.program;
  const [self, other] = (route.owner ? site.operands.toReversed() : site.operands).map((operand) =>
    guard ? queries.checker.getNonNullableType(types.ofOperand(operand)) : types.ofOperand(operand),
  );
  const write = (text: string, isWhole = false): Way => ({
    method: { owner: route.owner, text },
    ...aroundCall(pairing, route, isWhole, guard),
  });

  // a < b  →  a.lt(b), or else a.cmp(b) < 0
  const { group, name, reverse } = site.operator;
  const ordering = group === "ordering" && pairing.methods.find(route.owner ? reverse! : name, self, other);
  const plain = ordering || pairing.methods.find(route.key, self, other);
  const sure: Way[] = [];
  // a + b  →  a.plus(b), or a.clone().add(b), which makes its copy before b is evaluated
  const copy = plain?.copy && !(isLeftNew && !route.owner) ? `.${plain.copy}()` : "";
  const mayCopy = !other || effects.isInert(site.operands[1 - route.owner].node);
  if (plain && (!copy || mayCopy)) {
    const way = write(`${copy}${memberText(plain.name)}`, !!ordering);
    sure.push({ ...way, dropsResult: plain.dropsResult, isNew: !!plain.copy && !!plain.adapter });
  }

  // a + b  →  a[Symbol.add](b)
  const members = checker.members(self);
  const methods = members.flatMap(
    (each) => (each.category === "object" && each.methods.get(route.key)) || [],
  );
  if (!isPlanned || methods.length !== members.length) return { sure, promised: [] };
  const symbol = { ...write(`[Symbol.${route.key}]`), needs: pairing.adapters };
  const classes = members.flatMap((each) => pairing.methods.withSubclasses(each));
  const answers = (method: TS.Type | undefined): boolean => !!method && !checker.mayDecline(method);
  const isSure = classes.every((each) => answers(each.methods.get(route.key)));
  const results = methods.flatMap((each) => checker.signatures(each)).map((each) => each.result());
  const outcomes = results.flatMap((each) => checker.members(each)).map(({ category }) => category);
  const givesNothing = route.result === "inPlace" && outcomes.every((each) => each === "nullish");
  // An in-place method that gives a value only now and then is left to the runtime.
  if (route.result === "inPlace" && !givesNothing && outcomes.some((each) => /nullish|any/.test(each)))
    return { sure: [], promised: [] };
  if (isSure) return { sure: [...sure, symbol], promised: [], givesNothing };
  return { sure, promised: [{ ...symbol, warning: MAY_DECLINE }], givesNothing };
}

function memberText(name: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

/** `2 * v` becomes a call on `v`, which is then evaluated first. */
function maySwap({ site }: Pairing, effects: Effects): boolean {
  const nodes = site.operands.map(({ node }) => node);
  if (site.notation === "compound") return nodes.every((node) => effects.isInert(node));
  const isSafe = (node: TS.Node): boolean =>
    effects.isFixed(node) || (effects.isLocal(node) && site.mayReorder);
  return nodes.some(isSafe) || nodes.every((node) => effects.isInert(node));
}

/**
 * `==` asks no method about `null` or `undefined`. Gives the operand to test for those, or "" if neither can be one.
 * Nothing, if no simple test will do.
 */
function nullGuard(pairing: Pairing, effects: Effects): string | undefined {
  const { site, types } = pairing;
  if (site.operator.group !== "equality") return "";
  const { checker } = types.program.queries;
  const hidesNull = checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getNumberType());
  if (hidesNull || !types.isChecked) return undefined;
  const nodes = site.operands.map(({ node }) => node);
  const nullable = nodes.filter((_, index) => pairing.isNullable(index));
  if (!nullable.length) return "";
  const text = types.source.textOf(nullable[0]);
  const isSimple = nullable.length === 1 && effects.isRepeatable(nullable[0]) && !/[\s/]/.test(text);
  return isSimple && nodes.every((node) => effects.isInert(node)) ? text : undefined;
}

// a != b  →  !a.eq(b), a < b  →  a.cmp(b) < 0, and a == b  →  a != null && a.eq(b)
function aroundCall({ site }: Pairing, route: Route, isWhole: boolean, guard: string): Partial<Way> {
  const { token } = site.operator;
  const isDerived = route.result === "truth" && !isWhole;
  const isCompared = isDerived && route.key === "compare";
  const before = !isDerived ? "" : !isCompared ? "!" : route.owner ? `0 ${token} ` : "";
  const after = isCompared && !route.owner ? ` ${token} 0` : undefined;
  if (!guard) return { before, after };
  return {
    before: `${guard} ${token === "==" ? "!= null &&" : "== null ||"} ${before}`,
    after,
    isLoose: true,
  };
}
