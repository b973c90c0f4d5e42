// Playwright and Puppeteer send some functions to the browser as text, where the runtime is not.
import type { Item } from "../analyse/Item";
import { keyOf } from "../analyse/members";
import { spareArgumentsOf } from "./libraries";

const SENDS = /^(evaluate(Handle|All|OnNewDocument)?|\$\$?eval|waitForFunction|addInitScript)$/;
/** An import counts even if it is of types alone, which no tree of ours shows. */
const IMPORT = /\b(from|import|require)\s*\(?\s*["'](@playwright\/|(playwright|puppeteer)[\w-]*["'/])/;

/** Another library may have an `evaluate` too. So the file must import one of these, or call it on a test's `page`. */
export function sparePageFunctions<N>(items: readonly Item<N>[], text: string): void {
  if (!/evaluate|\$eval|waitForFunction|addInitScript/.test(text)) return;
  const importsLibrary = IMPORT.test(text);
  for (const call of items) {
    if (call.kind !== "call" || !SENDS.test(keyOf(call.parts[0].bare) ?? "")) continue;
    if (importsLibrary || isOnPageOfTest(call)) spareArgumentsOf(call, "functions");
  }
}

/** test("…", async ({ page }) => page.evaluate(…)), or the global `page` of jest-puppeteer */
function isOnPageOfTest<N>(call: Item<N>): boolean {
  const page = headOf(call);
  if (page.name !== "page") return false;
  if (!page.binding) return page.isGlobal;
  let owner = page.parent;
  while (owner && !owner.shape.declares?.includes(page.binding.declaration)) owner = owner.parent;
  const test = owner?.kind === "function" && owner.consumer;
  return (
    !!test && test.kind === "call" && /^(it|test|setup|teardown|base)$|Test$/.test(headOf(test).name ?? "")
  );
}

/** The `a` of `a.b().c()`. */
function headOf<N>(call: Item<N>): Item<N> {
  let item = call;
  while (item.kind === "member" || item.kind === "call") item = item.parts[0].bare;
  return item;
}
