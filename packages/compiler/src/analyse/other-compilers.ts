// The functions of other libraries whose own compiler must find their arguments as they are written.
import type { Declaration } from "../host/reader";
import type { Item } from "./Item";
import { keyOf } from "./members";

interface Library {
  /** `"values"` are computed during the build. `"functions"` are sent to another thread. */
  readonly takes: "values" | "functions";
  readonly names: RegExp;
}

const REANIMATED: Library = {
  takes: "functions",
  names:
    /^(useAnimated(Style|Props|Reaction|ScrollHandler)|useDerivedValue|useFrameCallback|(run|schedule)OnUI(Sync|Async)?)$/,
};
const LIBRARIES = new Map<string, Library>([
  [
    "@stylexjs/stylex",
    {
      takes: "values",
      names: /^(create|createTheme|defineConsts|defineVars|keyframes|positionTry|viewTransitionClass)$/,
    },
  ],
  ["react-native-reanimated", REANIMATED],
  ["react-native-worklets", REANIMATED],
]);

/** For a call of `name` or `namespace.name`: the module and the name that it is imported as. */
export function importCalledBy<N>({ kind, parts }: Item<N>): Declaration["imported"] {
  if (kind !== "call") return undefined;
  const [callee] = parts;
  if (callee.kind !== "member") return callee.binding?.declaration.imported;
  const imported = callee.parts[0].binding?.declaration.imported;
  return imported?.name === "*" ? { source: imported.source, name: keyOf(callee) ?? "" } : undefined;
}

/** Leaves native the operators in such arguments, which could not be overloaded there in any case. */
export function spareOtherCompilers<N>(items: readonly Item<N>[], declarations: readonly Item<N>[]): void {
  const importsLibrary = ({ kind, shape }: Item<N>): boolean =>
    kind === "module" && LIBRARIES.has(shape.declares![0]?.imported?.source ?? "");
  if (!declarations.some(importsLibrary)) return;
  for (const call of items) {
    const imported = importCalledBy(call);
    const library = imported && LIBRARIES.get(imported.source);
    if (!library?.names.test(imported!.name)) continue;
    const pending = call.parts.slice(1).map((item) => ({ item, isInFunction: false }));
    for (const { item, isInFunction } of pending) {
      if (isInFunction === (library.takes === "functions")) item.operator = undefined;
      for (const part of item.parts)
        pending.push({ item: part, isInFunction: isInFunction || item.shape.is === "function" });
    }
  }
}
