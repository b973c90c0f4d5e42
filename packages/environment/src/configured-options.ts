import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type ResolvedOptions, resolveOptions } from "../../compiler/src/basics";

const cache = new Map<string, ResolvedOptions>();

/** The options for a folder's files: the `"symops"` field of the nearest package.json that has one. */
export function configuredOptions(folder: string): ResolvedOptions {
  let options = cache.get(folder);
  if (!options) {
    const parent = dirname(folder);
    options = readOptions(join(folder, "package.json"));
    options ??= parent === folder ? resolveOptions() : configuredOptions(parent);
    cache.set(folder, options);
  }
  return options;
}

function readOptions(manifest: string): ResolvedOptions | undefined {
  if (!existsSync(manifest)) return undefined;
  try {
    const { symops } = JSON.parse(readFileSync(manifest, "utf8").trimStart()) as { symops?: unknown };
    return symops === undefined ? undefined : resolveOptions(symops);
  } catch (error) {
    (error as Error).message = `${manifest}: ${(error as Error).message}`;
    throw error;
  }
}
