// Playwright and Puppeteer send some functions to the browser as text, where the runtime is not.
import type { Item } from "../analyse/Item";
import { keyOf } from "../analyse/members";
import { spareArgumentsOf } from "./libraries";

const SENDS = /^(evaluate(Handle|All|OnNewDocument)?|\$\$?eval|waitForFunction|addInitScript)$/;
const LIBRARY = /^(@playwright\/|(playwright|puppeteer)(-core)?($|\/))/;

/** Another library may have an `evaluate` too. So the file must load one of these, or call it on a `page`. */
export function sparePageFunctions<N>(
  items: readonly Item<N>[],
  declarations: readonly Item<N>[],
  text: string,
): void {
  if (!/evaluate|\$eval|waitForFunction|addInitScript/.test(text)) return;
  const loadsLibrary =
    declarations.some(({ shape }) => LIBRARY.test(shape.declares![0]?.imported?.source ?? "")) ||
    items.some(({ shape }) => shape.is === "literal" && LIBRARY.test(shape.text ?? ""));
  for (const call of items) {
    if (call.kind !== "call" || !SENDS.test(keyOf(call.parts[0].bare) ?? "")) continue;
    if (loadsLibrary || isOnPage(call.parts[0])) spareArgumentsOf(call, "functions");
  }
}

function isOnPage<N>(callee: Item<N>): boolean {
  let item = callee.bare;
  while ((item.kind === "member" || item.kind === "call") && keyOf(item) !== "page")
    item = item.parts[0].bare;
  return (keyOf(item) ?? item.name) === "page";
}
