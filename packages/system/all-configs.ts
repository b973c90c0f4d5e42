// For a cache that cannot be told which file is in hand.
import { resolve } from "node:path";
import { CONFIG_FILE, configPathsOf } from "./config";
import { readTextIfAny, statsOf } from "./files";
import { findFiles } from "./find-files";
import { cacheKey } from "./json";

/** Every config in, above or below a folder. */
export function configsAround(folder: string): string[] {
  const below = findFiles(folder, `**/${CONFIG_FILE}`).map((file) => resolve(file));
  return [...new Set([...configPathsOf(folder).filter(statsOf), ...below])].sort();
}

/** Differs whenever one of these configs has other contents. */
export function keyOfConfigs(files: readonly string[]): string {
  return cacheKey(files.map((file) => [file, readTextIfAny(file)]));
}
