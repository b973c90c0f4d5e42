import { HELPER } from "../helpers";
import type { Plan } from "../plan/plan";
import type { Site } from "../site";

/** Stands for a copy of an assignment's target. `READ` is the copy whose type is the left operand's. */
export const COPY = Symbol("copy");
export const READ = Symbol("read");
export type Text = readonly (string | typeof COPY | typeof READ)[];

/** The generated text of a site. `middle` replaces an infix operator, `open` a prefix one, `close` a postfix one. */
export interface Template {
  readonly open: Text;
  readonly middle: Text;
  readonly close: Text;
}

/**
 * No text has a line break, so `@ts-expect-error` and line numbers hold. None starts with a bracket, which
 * would continue a previous line that has no semicolon.
 */
export function templateOf(site: Site<unknown>, plan: Plan, leftIsCall: boolean): Template {
  const { notation } = site;
  const { open, middle, close } = operation(
    site,
    plan,
    notation === "binary" ? leftIsCall || site.operands[0].takesKey : notation !== "unary",
  );
  switch (notation) {
    case "binary":
      return { open, middle, close };
    case "unary":
      return { open, middle: [], close: [...middle, ...close] };
    // x += b  →  x = x[add](b)
    case "compound":
      return { open: [], middle: ["= ", ...open, READ, ...middle], close };
    // ++x  →  value(x = x[increment]())
    case "prefix":
      return {
        open: [`${HELPER}.value(`],
        middle: [],
        close: [" = ", ...open, READ, ...middle, ...close, ")"],
      };
    // x++  →  old(x, x = x[increment]())
    case "postfix":
      return {
        open: [`${HELPER}.old(`],
        middle: [],
        close: [", ", COPY, " = ", ...open, COPY, ...middle, ...close, ")"],
      };
  }
}

/** The text before, between and after the operands. */
function operation({ operator, operands }: Site<unknown>, plan: Plan, takesKey: boolean): Template {
  const isBinary = operands.length === 2;
  const call = (name: string, between: string, after = ""): Template => ({
    open: [`${HELPER}.${name}(`],
    middle: [isBinary ? between : ""],
    close: [`${after})`],
  });
  switch (plan.is) {
    // a + b  →  a[add](b)
    case "call": {
      const wrapper: Text =
        plan.result === "own"
          ? []
          : plan.result === "truth"
            ? [`${HELPER}.truth(`]
            : [`${HELPER}.inPlace(`, COPY, ", "];
      return {
        open: [...wrapper, takesKey ? "" : `${HELPER}.value(`],
        middle: [`${takesKey ? "" : ")"}[${HELPER}.$${plan.key}](`],
        close: [wrapper.length ? "))" : ")"],
      };
    }
    // 2 * b  →  pair(2, b, (_l, _r) => _r[reverseMultiply](_l))
    case "cases":
      return call("pair", ",", `${isBinary ? "" : ", 0"}, (_l, _r) => ${plan.body}`);
    // a + b  →  probe_add(a)(b)
    case "probe":
      return call(`probe_${operator.name}`, ")(");
    case "any":
      return call("any", ",");
    // The helper has no such member, so the checker reports an error, where a comment can suppress it.
    default:
      return call("undefinedPairing", ",");
  }
}
