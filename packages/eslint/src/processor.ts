// Some rules judge an operator by what it means on primitives. Their findings on an overloaded one are dropped.
import type { Linter } from "eslint";
import type TS from "typescript";
import { lineAndColumn, lineStarts, type Span } from "../../compiler/src";
import { BUILD } from "../../environment/src";
import type { View } from "../../project/src";
import { callsMethod, type Site } from "../../type-view/src";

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
  ["no-implicit-coercion", whole],
  ["prefer-template", whole],
  ["yoda", whole],
]);

/** The view of each file from when it is parsed until its findings are in. */
const parsed = new Map<string, View>();

export function rememberView(filePath: string, view: View | undefined): void {
  if (view?.isRewritten) parsed.set(filePath, view);
  else parsed.delete(filePath);
}

function withoutFalse(messages: Linter.LintMessage[], view: View): Linter.LintMessage[] {
  const starts = lineStarts(view.source);
  const overloaded = view.sites.filter((site) => callsMethod(view.planOf(site)));
  const excused = new Map<string, Set<string>>();
  return messages.filter(({ ruleId, messageId, line, column, endLine, endColumn }) => {
    const placesOf = NATIVE_ONLY.get(ruleId);
    if (!placesOf) return true;
    const kind = `${ruleId} ${messageId}`;
    if (!excused.has(kind)) {
      const places = overloaded.flatMap((site) => placesOf(site, messageId));
      excused.set(
        kind,
        new Set(
          places.map(({ start, end }) =>
            [start, end].flatMap((offset) => lineAndColumn(starts, offset)).join(),
          ),
        ),
      );
    }
    return !excused
      .get(kind)!
      .has([line, column, endLine ?? 0, endColumn ?? 0].map((each) => each - 1).join());
  });
}

export const processor: Linter.Processor = {
  meta: { name: "symops/processor", version: BUILD },
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess([messages], filePath) {
    const view = parsed.get(filePath);
    parsed.delete(filePath);
    return view ? withoutFalse(messages, view) : messages;
  },
};
