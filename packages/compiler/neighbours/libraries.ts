import type { Item } from "../analyse/Item";
import { importCalledBy } from "../analyse/members";

/** The functions of a library whose own compiler must find their arguments as they are written. */
export interface NativeLibrary {
  readonly modules: readonly string[];
  readonly names: RegExp;
  /** `"values"` are computed during the build. `"functions"` are sent to another thread. */
  readonly takes: "values" | "functions";
}

/** Leaves native the operators in such arguments, which could not be overloaded there in any case. */
export function spareArguments<N>(
  { modules, names, takes }: NativeLibrary,
  items: readonly Item<N>[],
  declarations: readonly Item<N>[],
): void {
  const importsLibrary = ({ kind, shape }: Item<N>): boolean =>
    kind === "module" && modules.includes(shape.declares![0]?.imported?.source ?? "");
  if (!declarations.some(importsLibrary)) return;
  for (const call of items) {
    const imported = importCalledBy(call);
    if (!imported || !modules.includes(imported.source) || !names.test(imported.name)) continue;
    spareArgumentsOf(call, takes);
  }
}

export function spareArgumentsOf<N>(call: Item<N>, takes: NativeLibrary["takes"]): void {
  const pending = call.parts.slice(1).map((item) => ({ item, isInFunction: false }));
  for (const { item, isInFunction } of pending) {
    if (isInFunction === (takes === "functions")) item.operator = undefined;
    for (const part of item.parts)
      pending.push({ item: part, isInFunction: isInFunction || item.shape.is === "function" });
  }
}
