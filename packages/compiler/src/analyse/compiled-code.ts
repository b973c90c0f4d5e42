// Recognises the lowering's own output when a file comes through again.
import { operators } from "../../../operators/src";
import { INJECTED_NAME } from "../injected-names";
import type { Item } from "./Item";

const INJECTED_FUNCTION = new RegExp(
  `${INJECTED_NAME.source}(symops|first|${operators.map(({ name }) => name).join("|")})\\d*$`,
);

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
    } else if (shape.is === "wrapper" || shape.is === "sequence" || token === "," || token === "=") {
      if (parts.some((part) => compiled.has(part))) compiled.add(item);
    } else if (shape.is === "conditional" && compiled.has(parts[2]) && startsWithTypeof(item)) {
      compiled.add(item);
      const pending = parts.slice(0, 2);
      for (const part of pending) {
        part.operator = undefined;
        pending.push(...part.parts);
      }
    }
  }
}

function startsWithTypeof<N>(item: Item<N> | undefined): boolean {
  while (item && item.token !== "typeof") item = item.parts[0];
  return !!item;
}
