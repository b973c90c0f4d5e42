import { SymopsError } from "./SymopsError";

const VALUES = {
  scope: ["all", "directive"],
  unmatched: ["throw", "native", "throw-if-overloading"],
  uncompiled: ["throw", "warn", "ignore"],
  fuse: [true, false],
} as const;

/** The options of every host. */
export interface Options {
  /** Rewrite every file outside `node_modules` (the default), or only what begins with `"use operators"`. */
  scope?: "all" | "directive";
  /** Whether an undefined pairing throws (the default), does what JavaScript does, or throws only if an operand has some operator method. */
  unmatched?: "throw" | "native" | "throw-if-overloading";
  /** What happens when code that symops has not compiled uses an operator on a class that overloads: an error (the default), a warning, or nothing. */
  uncompiled?: "throw" | "warn" | "ignore";
  /** Whether expressions on small value classes become arithmetic on their fields, where there are types. It is on by default. */
  fuse?: boolean;
}

/** The options of one file. Its scope is `"none"` if a config leaves it out. */
export interface ResolvedOptions {
  readonly scope: NonNullable<Options["scope"]> | "none";
  readonly unmatched: NonNullable<Options["unmatched"]>;
  readonly uncompiled: NonNullable<Options["uncompiled"]>;
  readonly fuse: boolean;
}

export function resolveOptions({
  scope = "all",
  unmatched = "throw",
  uncompiled = "throw",
  fuse = true,
}: Partial<ResolvedOptions> = {}): ResolvedOptions {
  return { scope, unmatched, uncompiled, fuse };
}

/** Checks what a user wrote. `hostOptions` are further valid names, which the host reads itself. An error names the `file`. */
export function checkOptions(
  given: unknown = {},
  hostOptions: readonly string[] = [],
  file?: string,
): Options {
  const names = [...Object.keys(VALUES), ...hostOptions];
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw new SymopsError(`the options must be an object. Valid options: ${quote(names)}.`, { file });
  for (const [name, value] of Object.entries(given)) {
    if (!names.includes(name))
      throw new SymopsError(`unknown option "${name}". Valid options: ${quote(names)}.`, { file });
    const values: readonly unknown[] | undefined = VALUES[name as keyof typeof VALUES];
    if (values && value !== undefined && !values.includes(value)) {
      const reason = `option "${name}" cannot be ${quote([value])}. Valid values: ${quote(values)}.`;
      throw new SymopsError(reason, { file });
    }
  }
  const { scope, unmatched, uncompiled, fuse } = given as Options;
  return { scope, unmatched, uncompiled, fuse };
}

function quote(values: readonly unknown[]): string {
  return values.map((value) => (typeof value === "string" ? `"${value}"` : String(value))).join(", ");
}

/** What a host knows of the tools that come after symops. None of it changes what an operator means. */
export interface Surroundings {
  /** Whether a tool that is not known to keep the meaning of code may change the file. Formulas would not show that. */
  readonly hasOtherTransformer?: boolean;
  /** The globals, such as `LEVEL` or `config.level`, that a bundler replaces with a primitive. */
  readonly constants?: readonly string[];
  /** Whether coverage may be measured, which would count each test that we write as a branch of the user's. */
  readonly mayMeasureCoverage?: boolean;
  /** Whether coverage would count our statements as the user's if they shared the file's first line, as Vitest's does. */
  readonly countsFirstLine?: boolean;
  /** Whether Jest runs the output as CommonJS, and so may replace the runtime with a mock. */
  readonly mayMock?: boolean;
  /** Whether the output is certain to be joined with other files. */
  readonly isBundled?: boolean;
  /** Whether a later plugin may turn a template literal into `+`. */
  readonly mayJoinTemplates?: boolean;
  /** Whether the output runs as a plain script, which is given the runtime and can load nothing else. */
  readonly isScript?: boolean;
}

export type Settings = ResolvedOptions & Surroundings;
