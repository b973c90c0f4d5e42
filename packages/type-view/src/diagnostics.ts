import type { Span } from "../../compiler/src";
import type { Checked } from "./checker";
import type { FileView } from "./FileView";
import { MOST_NESTED } from "./plan/review";
import { candidateRoutes, isObject } from "./plan/routes";
import type { Site } from "./site";

/** TypeScript's own code for "Operator … cannot be applied to types …". */
export const UNDEFINED_PAIRING = 2365;

/** The codes with which the checker refuses a call's argument, or its `this`, at that expression. */
const REFUSED_ARGUMENT = new Set([2345, 2379, 2554, 2559, 2560, 2739, 2740, 2741, 2769, 4104]);
const REFUSED_THIS = new Set([2684, 2769]);

/** A diagnostic's place in the user's file. With `site`, it is about generated text. */
interface Placed<N> extends Span {
  readonly site?: Site<N>;
}

/**
 * Where a diagnostic of the view belongs in the user's file. An error in generated text is an undefined
 * pairing, and gets a `message` of our own: a headline and details. Anything else there is dropped.
 */
export function translateDiagnostic<N, T>(
  view: FileView<N>,
  diagnostic: Span & { readonly code: number; readonly isError: boolean },
  checked: () => Checked<N, T>,
): (Span & { readonly message?: string[] }) | undefined {
  const { start, end, site } = placeDiagnostic(view, diagnostic, diagnostic.code);
  if (!site) return { start, end };
  return diagnostic.isError ? { start, end, message: explain(view, site, checked()) } : undefined;
}

function placeDiagnostic<N>(view: FileView<N>, span: Span, code: number): Placed<N> {
  if (!view.isRewritten) return span;
  const { map } = view.rendering;
  const mapped = map.spanToSource(span);
  const site = mapped
    ? siteRefusing(view, mapped, code)
    : (map.pieceAt(span.start).site ?? map.pieceAt(span.end - 1).site)!;
  if (!site) return mapped!;
  // The error goes on the whole expression, as tsc's does, unless that starts on an earlier line than the
  // checker's: a `@ts-expect-error` comment works on the checker's line.
  const position = map.toSource(span.start);
  const lineStart = view.source.slice(site.start, position).search(/(?<=[\n\r][ \t]*)(?![ \t])[^\n\r]*$/);
  return { start: site.start + Math.max(lineStart, 0), end: site.end, site };
}

function siteRefusing<N>(view: FileView<N>, { start, end }: Span, code: number): Site<N> | undefined {
  if (!REFUSED_ARGUMENT.has(code) && !REFUSED_THIS.has(code)) return undefined;
  return view.sites.find(
    (site) =>
      view.planOf(site).is === "call" &&
      site.operands.some(
        (operand, index) =>
          (index ? REFUSED_ARGUMENT : REFUSED_THIS).has(code) &&
          [operand, operand.inner].some((each) => each.start === start && each.end === end),
      ),
  );
}

/** Says why a site has no meaning: a headline, then what each operand's class does accept. */
function explain<N, T>(view: FileView<N>, site: Site<N>, checked: Checked<N, T>): string[] {
  if (view.planOf(site).is === "tooDeep") {
    return [
      `This expression is more than ${MOST_NESTED} overloaded operators deep, which symops cannot check. Split it into several statements.`,
    ];
  }
  const { checker } = checked;
  const token = view.source.slice(site.token.start, site.token.end);
  const nodes = view.locate(site.operands, checked.root(view.fileName));
  if (nodes.size < site.operands.length) return [`Operator '${token}' cannot be applied here.`];
  const types = checker.typesAt(site.operands.map((operand) => nodes.get(operand)!));
  const isUnary = types.length === 1;

  const details = new Set<string>();
  const accepted = new Set<string>();
  const routes = candidateRoutes(site);
  types.forEach((type, owner) => {
    for (const member of checker.members(type)) {
      const name = `'${checker.print(member.type)}'`;
      if (member.category === "nullish")
        details.add(`The ${isUnary ? "" : owner ? "right " : "left "}operand is possibly ${name}.`);
      if (!isObject(member)) continue;
      const keys = routes.filter((route) => route.owner === owner).map(({ key }) => key);
      const present = [...keys, ...(isUnary ? [] : ["coerce"])].filter((key) => member.methods.has(key));
      if (!keys.some((key) => member.methods.has(key))) {
        details.add(`${name} has no ${keys.map((key) => `[Symbol.${key}]`).join(" or ")} method.`);
      }
      for (const key of isUnary ? [] : present) {
        const parameters = checker
          .signatures(member.methods.get(key)!)
          .flatMap(({ parameter }) => parameter ?? []);
        for (const parameter of parameters)
          for (const each of checker.members(parameter)) accepted.add(each.category);
        const list = [...new Set(parameters.map((parameter) => `'${checker.print(parameter)}'`))].join(
          " or ",
        );
        if (list)
          details.add(`${name} accepts ${list} on its ${owner ? "left" : "right"}, through [Symbol.${key}].`);
      }
    }
  });
  // A literal keeps its type where the method takes other literals of its kind.
  const names = types.map((type) => {
    const widen = !checker.members(type).some((member) => !isObject(member) && accepted.has(member.category));
    return `'${checker.print(type, widen)}'`;
  });
  return [
    `Operator '${token}' cannot be applied to ${isUnary ? "type" : "types"} ${names.join(" and ")}.`,
    ...details,
  ];
}
