const VALUES = {
  scope: ["all", "directive"],
  unmatched: ["throw", "native"],
} as const;

/** The options of every host. */
export interface Options {
  /** Rewrite every file outside `node_modules` (the default), or only what begins with `"use operators"`. */
  scope?: "all" | "directive";
  /** Whether an undefined pairing throws (the default) or does what JavaScript does. */
  unmatched?: "throw" | "native";
}

export type ResolvedOptions = Required<Options>;

/**
 * Checks what a user wrote and fills in the defaults.
 * `hostOptions` are further valid names, which the host reads itself.
 */
export function resolveOptions(given: unknown = {}, hostOptions: readonly string[] = []): ResolvedOptions {
  const names = [...Object.keys(VALUES), ...hostOptions];
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new TypeError(`symops: the options must be an object. Valid options: ${quote(names)}.`);
  }
  for (const [name, value] of Object.entries(given)) {
    if (!names.includes(name)) {
      throw new TypeError(`symops: unknown option "${name}". Valid options: ${quote(names)}.`);
    }
    const values: readonly unknown[] | undefined = VALUES[name as keyof typeof VALUES];
    if (values && value !== undefined && !values.includes(value)) {
      throw new TypeError(
        `symops: option "${name}" cannot be ${quote([value])}. Valid values: ${quote(values)}.`,
      );
    }
  }
  const { scope = "all", unmatched = "throw" } = given as Options;
  return { scope, unmatched };
}

function quote(values: readonly unknown[]): string {
  return values.map((value) => (typeof value === "string" ? `"${value}"` : String(value))).join(", ");
}
