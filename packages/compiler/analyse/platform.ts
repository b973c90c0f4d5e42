// The values that the language, Node or a bundler fixes. No function's result is among them: people extend
// `Math.sqrt` to their own numbers.
import type { Item } from "./Item";
import type { Knowledge } from "./knowledge";
import { isAssigned, keyOf, memberOn } from "./members";

const STRINGS = [
  "__dirname",
  "__filename",
  "process.platform",
  "process.arch",
  ...["url", "dirname", "filename"].map((name) => `import.meta.${name}`),
];
const NUMBERS = [
  "NaN",
  "Infinity",
  ..."E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2".split(" ").map((name) => `Math.${name}`),
  ..."EPSILON MAX_SAFE_INTEGER MAX_VALUE MIN_SAFE_INTEGER MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY"
    .split(" ")
    .map((name) => `Number.${name}`),
];
/** Every property of these is a primitive. */
const ENVIRONMENTS = new Set(["process.env", "import.meta.env"]);

const FIXED = new Map<string, Knowledge>([
  ...STRINGS.map((path) => [path, "string"] as const),
  ...NUMBERS.map((path) => [path, "primitive"] as const),
]);
const rootOf = (path: string): string => path.split(".")[0];
const ROOTS = new Set([...FIXED.keys(), ...ENVIRONMENTS].map(rootOf));

/** Marks `Math.PI`, `process.env.X` and their kin, where the file has not declared or assigned the name itself. */
export function fixPlatformValues<N>(free: readonly Item<N>[], constants: readonly string[] = []): void {
  const defined = new Set(constants);
  const roots = constants.length ? new Set([...ROOTS, ...constants.map(rootOf)]) : ROOTS;
  const globals = free.filter((item) => item.name === undefined || (roots.has(item.name) && item.isGlobal));
  const assigned = new Set(globals.filter(isAssigned).map(({ name }) => name));

  for (const global of globals.filter(({ name }) => !assigned.has(name))) {
    let item: Item<N> | undefined = global;
    let path = global.name ?? "import.meta";
    for (let member = memberOn(item); item; item = member, member = item && memberOn(item)) {
      item.fixed ??= FIXED.get(path) ?? (defined.has(path) ? "primitive" : undefined);
      if (member && ENVIRONMENTS.has(path)) member.fixed = "primitive";
      path += `.${member && keyOf(member)}`;
    }
  }
}

/** Whether a name is spelt as a constant that a bundler may put a value in place of: `LEVEL` or `__DEV__`. */
export function mayBeBuildConstant<N>(item: Item<N>): boolean {
  const { name, binding } = item;
  if (name === undefined || (binding && !binding.declaration.imported)) return false;
  return /^_*[A-Z][A-Z\d_]+$/.test(name) && (!!binding || item.isGlobal);
}
