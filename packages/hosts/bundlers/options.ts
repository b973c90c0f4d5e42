import { isRegExp } from "node:util/types";
import { checkOptions, type Options, SymopsError } from "../../compiler";

/** A glob, relative to the working directory, or a regular expression, or a list of those. */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

export interface BundlerOptions extends Options {
  /** Take operand types from the nearest tsconfig, or from the one at this path. */
  types?: boolean | string;
  /** Rewrite only the files that match. */
  include?: Patterns;
  /** Leave the files that match as they are. */
  exclude?: Patterns;
}

/** @internal */
export interface BundlerSettings {
  readonly options: Options;
  readonly types: boolean | string;
  readonly include: (string | RegExp)[];
  readonly exclude: (string | RegExp)[];
}

/** @internal */
export function resolveSettings(given: BundlerOptions = {}): BundlerSettings {
  const options = checkOptions(given, ["types", "include", "exclude"]);
  const types = checkTypesOption(given.types);
  const patterns = (name: "include" | "exclude"): (string | RegExp)[] => {
    const list = [given[name] ?? []].flat();
    if (list.every((each) => (typeof each === "string" && each) || isRegExp(each))) return list;
    throw new SymopsError(`option "${name}" must be a glob, a regular expression, or an array of those.`);
  };
  return { options, types, include: patterns("include"), exclude: patterns("exclude") };
}

/** @internal */
export function checkTypesOption(types: unknown = false): boolean | string {
  if (typeof types === "boolean" || (typeof types === "string" && types)) return types;
  throw new SymopsError('option "types" must be true, false, or the path of a tsconfig.');
}
