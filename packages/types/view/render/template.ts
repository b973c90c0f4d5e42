import { HELPER } from "../../../compiler";
import type { Plan } from "../plan/plan";
import type { Site } from "../site";

/** The user's text on one side of an operator. A unary operator has only `LEFT`. */
export const LEFT = Symbol("left");
export const RIGHT = Symbol("right");
/** A copy of an assignment's target. `READ` is the copy whose type is the left operand's. */
const TARGET = Symbol("target");
export const READ = Symbol("read");
/** A copy of an operand that the view has in full elsewhere, and whose errors are reported there. */
export const LEFT_ECHO = Symbol("left echo");
export const RIGHT_ECHO = Symbol("right echo");

type TemplatePart =
  string | typeof LEFT | typeof RIGHT | typeof TARGET | typeof READ | typeof LEFT_ECHO | typeof RIGHT_ECHO;

/** What a site is written as. No text in it has a line break, so `@ts-expect-error` and line numbers hold. */
export type Template = readonly TemplatePart[];

/** With `leftIsCall`, the left operand is a site that `[key]` can follow. */
export function templateOf(site: Site<unknown>, plan: Plan, leftIsCall: boolean): Template {
  const of = (left: TemplatePart, takesKey: boolean): Template =>
    withNarrowing(site, plan, operation(site, plan, left, takesKey));
  switch (site.notation) {
    case "binary":
      return of(LEFT, leftIsCall || site.operands[0].takesKey);
    // -a  →  (a)[negate]()
    case "unary":
      return of(LEFT, false);
    // x += b  →  x = x[add](b)
    case "compound":
      return [LEFT, "= ", ...of(READ, true)];
    // ++x  →  (x = x[increment]())
    case "prefix":
      return ["(", LEFT, " = ", ...of(READ, true), ")"];
    // x++  →  old(x, x = x[increment]())
    case "postfix":
      return [`${HELPER}.old(`, LEFT, ", ", TARGET, " = ", ...of(TARGET, true), ")"];
  }
}

function operation(site: Site<unknown>, plan: Plan, left: TemplatePart, takesKey: boolean): Template {
  const { operator, operands, isInLoop } = site;
  const isBinary = operands.length === 2;
  const call = (name: string, between: string, after = ""): Template => [
    `${HELPER}.${name}(`,
    left,
    ...(isBinary ? ([between, RIGHT] as const) : []),
    `${after})`,
  ];
  switch (plan.is) {
    case "call": {
      const key = `[${HELPER}.$${plan.key}](`;
      const receiver: Template = takesKey ? [left] : ["(", left, ")"];
      // a + b  →  a[add](b), and 2 * b  →  (b)[reverseMultiply](2)
      const text: Template = plan.owner
        ? ["(", RIGHT, `)${key}`, left, ")"]
        : [...receiver, key, isBinary ? RIGHT : "", ")"];
      if (plan.result === "own") return text;
      return plan.result === "truth"
        ? [`${HELPER}.truth(`, ...text, ")"]
        : [`${HELPER}.inPlace(`, TARGET, ", ", ...text, ")"];
    }
    case "cases": {
      // t + d  →  pair(t, d, (_l, _r) => …_l…_r…)
      if (!plan.isInline) return call("pair", ",", `${isBinary ? "" : ", 0"}, (_l, _r) => ${plan.body}`);
      // t + d  →  (void (t), void (d), …t…d…)
      const right: Template = isBinary ? ["void (", RIGHT, "), "] : [];
      return ["(void (", left, "), ", ...right, ...withEchoes(plan.body), ")"];
    }
    // a + b  →  members_add(a, b)
    case "members":
      return call(`members_${operator.name}`, ",");
    // a + b  →  probe_add(a)(b)
    case "probe":
      return call(`${isInLoop ? "loop" : "probe"}_${operator.name}`, ")(");
    case "any":
      return call("any", ",");
    // The helper has no such member, so the checker reports an error, where a comment can suppress it.
    default:
      return call("undefinedPairing", ",");
  }
}

// a == b  →  (a[equals](b) && a != null || a == b)
// a != b  →  (!(!a[notEquals](b) && a != null || a == b))
function withNarrowing({ operator }: Site<unknown>, plan: Plan, text: Template): Template {
  if (!("narrowing" in plan) || !plan.narrowing) return text;
  const tests = withEchoes(`${plan.narrowing.map((test) => ` && ${test}`).join("")} || _l == _r`);
  return operator.token === "==" ? ["(", ...text, ...tests, ")"] : ["(!(!", ...text, ...tests, "))"];
}

function withEchoes(text: string): Template {
  const echoes: Record<string, Template> = { _l: ["(", LEFT_ECHO, ")"], _r: ["(", RIGHT_ECHO, ")"] };
  return text.split(/\b(_[lr])\b/).flatMap((part) => echoes[part] ?? part);
}
