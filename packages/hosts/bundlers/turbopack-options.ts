// Turbopack runs loaders in processes of their own, and sends them their options as JSON.
import { isRegExp } from "node:util/types";
import { BUILD } from "../../system";
import { type BundlerOptions, type Patterns, resolveSettings } from "./options";

type Pattern = string | { source: string; flags: string };

export interface TurbopackOptions extends Omit<BundlerOptions, "include" | "exclude"> {
  readonly include?: Pattern | Pattern[];
  readonly exclude?: Pattern | Pattern[];
  /** The options are part of the key of Turbopack's cache. */
  readonly build: string;
  /** With types: the file that stands for the changes that Turbopack cannot see. */
  readonly signal?: string;
}

export function toJson(given: BundlerOptions | undefined): TurbopackOptions {
  resolveSettings(given);
  const write = (_: string, value: unknown): unknown =>
    isRegExp(value) ? { source: value.source, flags: value.flags } : value;
  return JSON.parse(JSON.stringify({ ...given, build: BUILD }, write)) as TurbopackOptions;
}

export function fromJson(given: TurbopackOptions): BundlerOptions {
  const { scope, unmatched, uncompiled, fuse, types, include, exclude } = given;
  const read = (patterns: TurbopackOptions["include"]): Patterns | undefined =>
    patterns &&
    [patterns].flat().map((each) => (typeof each === "string" ? each : new RegExp(each.source, each.flags)));
  return { scope, unmatched, uncompiled, fuse, types, include: read(include), exclude: read(exclude) };
}
