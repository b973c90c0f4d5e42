import { isRegExp } from "node:util/types";
import { type Options, type ResolvedOptions, resolveOptions } from "../../compiler/src";

/** A glob, relative to the working directory, or a regular expression, or a list of those. */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

export interface BundlerOptions extends Options {
  /** Rewrite only the files that match. */
  include?: Patterns;
  /** Leave the files that match as they are. */
  exclude?: Patterns;
}

/** @internal */
export interface BundlerSettings {
  readonly options: ResolvedOptions;
  readonly include: (string | RegExp)[];
  readonly exclude: (string | RegExp)[];
}

/** @internal */
export function resolveSettings(given: BundlerOptions = {}): BundlerSettings {
  const options = resolveOptions(given, ["include", "exclude"]);
  const patterns = (name: "include" | "exclude"): (string | RegExp)[] => {
    const list = [given[name] ?? []].flat();
    if (list.every((each) => (typeof each === "string" && each) || isRegExp(each))) return list;
    throw new TypeError(
      `symops: option "${name}" must be a glob, a regular expression, or an array of those.`,
    );
  };
  return { options, include: patterns("include"), exclude: patterns("exclude") };
}
