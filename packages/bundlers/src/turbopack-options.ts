// Turbopack runs loaders in processes of their own, and sends them their options as JSON.
import { BUILD } from "../../environment/src";
import { type BundlerOptions, resolveSettings } from "./options";

type Pattern = string | { source: string; flags: string };

export interface TurbopackOptions extends Omit<BundlerOptions, "include" | "exclude"> {
  readonly include?: Pattern[];
  readonly exclude?: Pattern[];
  /** The options are part of the key of Turbopack's cache. */
  readonly build: string;
  /** With types: the file that stands for the changes that Turbopack cannot see. */
  readonly signal?: string;
}

export function toJson(given: BundlerOptions | undefined): TurbopackOptions {
  const { options, types, include, exclude } = resolveSettings(given);
  const write = (each: string | RegExp): Pattern =>
    typeof each === "string" ? each : { source: each.source, flags: each.flags };
  const patterns = {
    include: given?.include && include.map(write),
    exclude: given?.exclude && exclude.map(write),
  };
  // Next.js refuses a member that is undefined.
  return JSON.parse(JSON.stringify({ ...options, types, ...patterns, build: BUILD })) as TurbopackOptions;
}

export function fromJson({ scope, unmatched, types, include, exclude }: TurbopackOptions): BundlerOptions {
  const read = (each: Pattern): string | RegExp =>
    typeof each === "string" ? each : new RegExp(each.source, each.flags);
  return { scope, unmatched, types, include: include?.map(read), exclude: exclude?.map(read) };
}
