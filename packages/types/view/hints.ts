// Lines that are added to TypeScript's own errors, where an operator or its method is the cause.
import type { Span } from "../../compiler";
import { adapterHints } from "./adapters";
import type { FileView } from "./FileView";
import { keyMeantBy } from "./near-misses";
import { type Checked, isObject, isPrimitiveMember } from "./questions";
import type { Site } from "./site";

const NO_SUCH_PROPERTY = 2339;
const NO_SUCH_NAME = [2304, 2552];
const NO_OVERLOAD_MATCHES = 2769;
/** These stand on an operator's whole expression, or on an operand. */
const BAD_OPERANDS = [2356, 2362, 2363, 2365];

/** `error` is placed in the user's text. */
export function hintsFor<N, T>(
  view: FileView<N>,
  { start, end, code }: Span & { readonly code: number },
  checked: () => Checked<N, T>,
): string[] {
  const word = view.source.slice(start, end);
  const follows = (text: string): boolean => view.source.slice(0, start).trimEnd().endsWith(text);
  const key = code === NO_SUCH_PROPERTY && follows("Symbol.") && keyMeantBy(word);
  if (key) return [`Did you mean [Symbol.${key}]?`];
  if (NO_SUCH_NAME.includes(code) && word === "NotImplemented" && !follows("new"))
    return ['Add: import { NotImplemented } from "symops";'];
  if (BAD_OPERANDS.includes(code)) {
    const isHere = (span: Span): boolean => span.start === start && span.end === end;
    const site = view.sites.find((each) => (code === 2365 ? isHere(each) : each.operands.some(isHere)));
    return site ? adapterHints(view, site, checked()) : [];
  }
  if (code !== NO_OVERLOAD_MATCHES) return [];
  const isInReduction = ({ operands }: Site<N>): boolean =>
    operands.some(({ reduction }) => reduction && reduction.start <= start && start < reduction.end);
  return view.sites
    .filter(isInReduction)
    .flatMap((site) => seedHints(view, site, checked()))
    .slice(0, 1);
}

/** For prices.reduce((sum, price) => sum + price, 0) */
export function seedHints<N, T>(
  view: FileView<N>,
  site: Site<N>,
  { checker, root }: Checked<N, T>,
): string[] {
  const index = site.operands.findIndex(({ reduction }) => reduction);
  const nodes = view.locate(index < 0 ? [] : site.operands, root(view.fileName));
  if (nodes.size < 2 || view.planOf(site).is === "native") return [];
  const [sum, other] = checker.typesAt([index, 1 - index].map((each) => nodes.get(site.operands[each])!));
  if (!checker.members(sum).every(isPrimitiveMember) || !checker.members(other).some(isObject)) return [];
  const [seed, item] = [checker.print(sum, true), checker.print(other)];
  return [
    `The seed of 'reduce' makes the total a '${seed}', which then meets a '${item}'. Start from a '${item}' instead.`,
  ];
}
