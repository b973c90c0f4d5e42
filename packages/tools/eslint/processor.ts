// Some rules judge an operator by what it means on primitives. Their findings on an overloaded one are dropped.
import type { Linter } from "eslint";
import type TS from "typescript";
import { lineStarts, type Span } from "../../compiler";
import { BUILD } from "../../system";
import { callsMethod, changesInPlace, type Site, type View } from "../../types";
import { spanOf, withoutUnsafeFixes } from "./fixes";

type PlacesOf = (site: Site<TS.Node>, messageId: string | undefined) => readonly Span[];

const whole: PlacesOf = (site) => [site];
const operands: PlacesOf = (site) => site.operands.map(({ inner }) => inner);

/** Where each such rule reports an operator. */
const NATIVE_ONLY = new Map<string | null, PlacesOf>([
  [
    "@typescript-eslint/restrict-plus-operands",
    (site, id) => (id !== "invalid" ? [site] : site.operator.token === "+" ? operands(site, id) : []),
  ],
  ["@typescript-eslint/no-unsafe-unary-minus", whole],
  [
    "@typescript-eslint/no-base-to-string",
    (site, id) => (site.operator.token === "+" ? operands(site, id) : []),
  ],
  ["eqeqeq", (site) => [site.token]],
  ["no-bitwise", whole],
  ["no-constant-binary-expression", operands],
  ["no-implicit-coercion", whole],
  ["no-self-compare", whole],
  ["prefer-template", whole],
  ["yoda", whole],
]);

/** The rules that take `a += b` for an assignment to `a`. They report the whole, or that operand. */
const ASSIGNMENT_ONLY =
  /^(@typescript-eslint\/)?(no-(const|import)-assign|no-param-reassign|no-useless-assignment|no-unused-vars)$/;

/** A file, from when it is parsed until its findings are in. It has no view if its types cannot overload. */
interface Parsed {
  readonly view: View | undefined;
  readonly hasTypes: boolean;
}

const parsed = new Map<string, Parsed>();

export function rememberFile(filePath: string, file: Parsed): void {
  parsed.set(filePath, file);
}

function withoutFalse(messages: Linter.LintMessage[], view: View): Linter.LintMessage[] {
  const starts = lineStarts(view.source);
  const overloaded = view.sites.filter((site) => callsMethod(view.planOf(site)));
  return messages.filter((message) => {
    const { ruleId, messageId } = message;
    const { start, end } = spanOf(message, starts);
    // It reports the assignment, of which the operator is the whole or the right side.
    if (ruleId === "operator-assignment")
      return !overloaded.some(
        (site) => start <= site.start && site.end <= end && isAllOf(view.source, { start, end }, site),
      );
    const placesOf = NATIVE_ONLY.get(ruleId);
    const isHere = (place: Span): boolean => place.start === start && place.end === end;
    return !placesOf || !overloaded.some((site) => placesOf(site, messageId).some(isHere));
  });
}

function withoutInPlace(messages: Linter.LintMessage[], view: View, hasTypes: boolean): Linter.LintMessage[] {
  const starts = lineStarts(view.source);
  const isInPlace = (site: Site<TS.Node>): boolean => {
    const [left, right] = site.operands;
    if (site.notation !== "compound") return false;
    if (hasTypes && !view.anyOperands.has(left)) return changesInPlace(site, view.planOf(site));
    // `const total = sum(); total += 1` is more likely a mistake than an in-place method.
    return left.looksLike ? left.looksLike === "object" : right.looksLike !== "primitive";
  };
  return messages.filter((message) => {
    if (!ASSIGNMENT_ONLY.test(message.ruleId ?? "") || message.messageId === "assignmentToFunctionParamProp")
      return true;
    const { start, end } = spanOf(message, starts);
    const isHere = (place: Span): boolean => place.start === start && place.end === end;
    const textOf = (span: Span): string => view.source.slice(span.start, span.end);
    // An unused variable may be reported at its declaration.
    const isUnused = (target: Span): boolean =>
      message.messageId === "unusedVar" && textOf(target) === textOf({ start, end });
    const isAbout = ({ operands: [{ inner }], ...site }: Site<TS.Node>): boolean =>
      isHere(site) || isHere(inner) || isUnused(inner);
    return !view.sites.some((site) => isAbout(site) && isInPlace(site));
  });
}

function isAllOf(source: string, assignment: Span, site: Span): boolean {
  return site.start === assignment.start || /=[\s(]*$/.test(source.slice(assignment.start, site.start));
}

/** The operators that call a method, or for all that is known may. */
function doubtfulTokens(view: View, hasTypes: boolean): Span[] {
  const isDoubtful = (site: Site<TS.Node>): boolean =>
    !hasTypes ||
    view.planOf(site).is !== "native" ||
    site.operands.some((each) => view.anyOperands.has(each));
  return view.sites.filter(isDoubtful).map(({ token }) => token);
}

export const processor: Linter.Processor = {
  meta: { name: "symops/processor", version: BUILD },
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess([messages], filePath) {
    const { view, hasTypes = false } = parsed.get(filePath) ?? {};
    parsed.delete(filePath);
    if (!view || view.options.scope === "none") return messages;
    const kept = withoutInPlace(view.isRewritten ? withoutFalse(messages, view) : messages, view, hasTypes);
    return withoutUnsafeFixes(kept, view.source, () => doubtfulTokens(view, hasTypes), hasTypes);
  },
};
