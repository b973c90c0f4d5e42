// How the tools that cache Babel's output learn that symops has been upgraded.
import type { ConfigAPI } from "@babel/core";
import { BUILD, BUILD_FILES } from "../../environment/src";

/** Babel's types lack this method. */
type WithDependencies = ConfigAPI & { addExternalDependency(file: string): void };

/** babel-loader watches the files that a plugin names, and hands them on to webpack. */
export function dependOnBuild(api: ConfigAPI): void {
  // Babel takes dependencies only from a plugin whose own instance can be invalidated.
  api.cache.using(() => BUILD);
  for (const file of BUILD_FILES) (api as WithDependencies).addExternalDependency(file);
}

/** The key of babel-jest holds Babel's options as JSON, which omits a plugin's function unless it has `toJSON`. */
export function toJSON(): string {
  return `symops@${BUILD}`;
}
