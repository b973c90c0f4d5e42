// The view lists each top-level call of `defineOperator` or `adapt` in a global interface, where every file finds its types:
//
//   defineOperator(…);  →  const rule0 = defineOperator(…); declare global { interface Rules { "id"(): typeof rule0 } }
//
// Declaration files are emitted from the view, and so carry the list too.
import { HELPER, importCalledBy, Item, type Part, RUNTIME, type Span } from "../../compiler";
import { ADDED } from "./render/PositionMap";

/** The name of that interface. */
export const RULES = `${HELPER}Rules`;

export interface RuleStatement extends Span {
  /** The variable that the user has given the call's result. */
  readonly variable: string | undefined;
}

/** Whether a file may list rules. It needs no parser. */
export function mayListRules(text: string): boolean {
  return /["']symops(\/adapt)?["']/.test(text) && /\b(defineOperator|adapt)\b/.test(text);
}

export function findRules<N>(items: readonly Item<N>[], spanOf: (node: N) => Span): RuleStatement[] {
  return items.flatMap((call) => {
    const { source, name } = importCalledBy(call) ?? {};
    if (!(source === RUNTIME ? name === "defineOperator" : source === `${RUNTIME}/adapt` && name === "adapt"))
      return [];
    const { kind, stores } = call.parent!;
    let statement = call.parent!;
    while (stores && statement.parent!.kind === "other") statement = statement.parent!;
    const isAtTop =
      statement.parent!.kind === "program" && (kind === "statement" || stores?.declaration.constant);
    return isAtTop ? { ...spanOf(statement.node), variable: stores?.declaration.name } : [];
  });
}

/** `id` is unique to the file. The entry is a method, so that two copies of one package do not clash. */
export function writeRule({ start, end, variable }: RuleStatement, id: string, index: number): Part {
  const name = variable ?? `${HELPER}Rule${index}`;
  const entry = `; declare global { interface ${RULES} { "${id}-${index}"(): typeof ${name} } }`;
  return [
    { label: ADDED, chunk: variable ? "" : `const ${name} = ` },
    { start, end },
    { at: end },
    { label: ADDED, chunk: entry },
  ];
}
