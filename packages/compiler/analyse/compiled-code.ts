// Recognises the lowering's own output when a file comes through again.
import { operators } from "../../runtime";
import { INJECTED_NAME, isInjected } from "../injected-names";
import type { Item } from "./Item";

const INJECTED_FUNCTION = new RegExp(
  `${INJECTED_NAME.source}(symops|first|truth|text|store|set|unfused|${operators.map(({ name }) => name).join("|")})\\d*$`,
);
const UNFUSED = new RegExp(`${INJECTED_NAME.source}unfused\\d+$`);

/** In `typeof a === "number" ? a + 1 : _$add(a, 1)`, the `+` has been lowered already and stays native. */
export function spareCompiledCode<N>(items: readonly Item<N>[], names: ReadonlySet<string>): void {
  if (![...names].some((name) => name.includes("$") && INJECTED_FUNCTION.test(name))) return;
  const compiled = new Set<Item<N>>();
  for (const item of items) {
    const { shape, parts, token } = item;
    if (shape.is === "call") {
      let callee = parts[0];
      while (callee.shape.is === "member") callee = callee.parts[0];
      if (INJECTED_FUNCTION.test(callee.name ?? "")) compiled.add(item);
    } else if (!compiled.size) {
      continue;
    } else if (token === "+" && isInjected(parts[1]?.parts[0]?.name ?? "", "text")) {
      parts[1].fixed = "primitive";
    } else if (shape.is === "wrapper" || shape.is === "sequence" || token === "," || token === "=") {
      if (parts.some((part) => compiled.has(part))) compiled.add(item);
    } else if (shape.is === "conditional" && compiled.has(parts[2]) && isGuard(item)) {
      compiled.add(item);
      spareAll(parts.slice(0, 2));
    }
  }
}

function spareAll<N>(items: readonly Item<N>[]): void {
  const pending = [...items];
  for (const item of pending) {
    item.operator = undefined;
    pending.push(...item.parts);
  }
}

function isGuard<N>(conditional: Item<N>): boolean {
  if (UNFUSED.test(conditional.parts[2].parts[0]?.name ?? "")) return true;
  if (isInjected(conditional.parts[0].parts[0]?.name ?? "", "arePrimitives")) return true;
  let item: Item<N> | undefined = conditional;
  while (item && item.token !== "typeof") item = item.parts[0];
  return !!item;
}
