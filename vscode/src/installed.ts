import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The folder of a package, as a project's own code would find it. */
export function findPackage(name: string, folder: string): string | undefined {
  try {
    return dirname(createRequire(join(folder, "index.js")).resolve(`${name}/package.json`));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

export function load<T>(path: string): T {
  return createRequire(path)(path) as T;
}
