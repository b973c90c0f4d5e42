// The ways to write a site that call the runtime's function. They all compute the same, and differ in their types.
import { isLiteral } from "../../../syntax";
import { isPrimitiveMember } from "../../../types";
import type { Way } from "../Rewrite";
import { isDiscarded } from "../write/positions";
import type { Effects } from "./Effects";
import type { SiteFacts } from "./SiteFacts";

/** What follows a function's name, for each value of the option `unmatched`. */
const VARIANTS = { throw: "", native: ".native", "throw-if-overloading": ".ifOverloading" };

/** a + b  →  add(a, b), add(a, b) as Vec, add<any, any>(a, b) as Vec, or add<any, any>(a, b) */
export function runtimeWays(pairing: SiteFacts, effects: Effects, type: string): Way[] {
  const { site, types, plan } = pairing;
  const { name, group } = site.operator;
  const variant = group === "equality" ? "" : VARIANTS[types.view.options.unmatched];
  const suffix = variant + (site.notation === "compound" ? ".assign" : "");
  const plain: Way = { runtime: { name, suffix }, needs: pairing.adapters };
  // For a string, `a++` gives a number.
  if (site.notation === "postfix" && !pairing.isOverloaded && !isDiscarded(types.source, pairing.node))
    return [{ ...plain, runtime: { name, suffix: `${suffix}.postfix` }, givesBoth: true }];
  const call = { ...plain, ...narrowing(pairing, effects) };
  const cast = (to: string, way: Way): Way =>
    types.source.isJavaScript
      ? { ...way, before: `/** @type {${to}} */ (`, after: ")" }
      : { ...way, after: ` as ${to}`, isLoose: true };
  if (types.source.isJavaScript) return [call, cast(type, plain)];

  const withTypes = (each: string): Way => {
    const list = site.operands.map(() => each).join(", ");
    return { ...plain, runtime: { name, suffix: `${suffix}<${list}>` } };
  };
  // A comment suppresses its error, and expects that on the first line.
  if (plan.is === "undefined") return [call, withTypes("never"), withTypes("any")];
  const casts = type === "any" ? [] : [cast(type, plain), cast(type, withTypes("any"))];
  return [call, ...casts, withTypes("any")];
}

/** Keeps what `==` and `!=` tell the checker of a union. */
function narrowing(pairing: SiteFacts, effects: Effects): Partial<Way> {
  const { site, plan, types, operands } = pairing;
  const nodes = site.operands.map(({ node }) => node);
  const index = operands.findIndex((members) => members.length > 1 && members.some(isPrimitiveMember));
  if (!("narrowing" in plan) || !plan.narrowing || !types.isChecked || index < 0) return {};
  const staysAsItIs = effects.isInert(nodes[1 - index]) || (effects.isLocal(nodes[index]) && site.mayReorder);
  if (!effects.isReference(nodes[index]) || !staysAsItIs) return {};
  const [union, other] = [index, 1 - index].map((each) => types.source.textOf(nodes[each]));
  const isEqual = site.operator.token === "==";

  // mode == 0  →  mode === 0 || typeof mode !== "number" && equals(mode, 0)
  const category = isLiteral(types.source.K, nodes[1 - index]) && operands[1 - index][0].category;
  const primitives = operands[index].filter(isPrimitiveMember);
  const { Literal } = types.program.queries.ts.TypeFlags;
  if (primitives.every((each) => each.category === category && each.type.flags & Literal)) {
    const before = isEqual
      ? `${union} === ${other} || (typeof ${union} !== "${category}" && `
      : `${union} !== ${other} && (typeof ${union} === "${category}" || `;
    return { before, after: ")", isLoose: true };
  }

  // a == b  →  equals(a, b) && a != null, if b cannot be missing
  const operand = site.operands[1 - index];
  if (!pairing.isNullable(index) || !(operand.site ?? types.annotatedTypeOf(operand))) return {};
  return { after: isEqual ? ` && ${union} != null` : ` || ${union} == null`, isLoose: true };
}
