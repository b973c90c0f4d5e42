// The other tools that need care, a file each. The rest of the compiler asks here, and names none of them.
import type { Item } from "../analyse/Item";
import { spareArguments } from "./libraries";
import { sparePageFunctions } from "./playwright";
import { STYLEX } from "./stylex";
import { USE_GPU } from "./typegpu";
import { WORKLET, WORKLET_LIBRARY } from "./worklets";

export { mayCallMock, MOCK_PREFIX, unmockRuntime } from "./jest";
export { PRAGMA } from "./pragmas";
export { isEqualityCall, isOperatorCall, lowerOperatorCall, mayHoldOperatorCall } from "./svelte";
export { withEarlyImports } from "./vitest";

/** A function with one of these is taken to another thread or language, where the runtime is not. */
export const DIRECTIVES_OF_OTHER_COMPILERS: ReadonlySet<string> = new Set([WORKLET, USE_GPU]);

/** Leaves native the operators that another compiler must find as they are written. */
export function spareOtherCompilers<N>(
  items: readonly Item<N>[],
  declarations: readonly Item<N>[],
  text: string,
): void {
  sparePageFunctions(items, text);
  for (const library of [STYLEX, WORKLET_LIBRARY]) spareArguments(library, items, declarations);
}
