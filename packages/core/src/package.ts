// What the tools need to know of the installed package.
import { join } from "node:path";

export const PACKAGE_ROOT = join(__dirname, "../../..");

// eslint-disable-next-line @typescript-eslint/no-require-imports -- package.json is outside the compiled tree
export const VERSION = (require(join(PACKAGE_ROOT, "package.json")) as { version: string }).version;

/** Loads an optional peer dependency, from beside symops or else from the working directory. */
export function requirePeer<T>(name: string, neededBy: string): T {
  let path: string;
  try {
    path = require.resolve(name, { paths: [PACKAGE_ROOT, process.cwd()] });
  } catch (cause) {
    if ((cause as { code?: string }).code !== "MODULE_NOT_FOUND") throw cause;
    throw new Error(
      `${neededBy} needs the package ${name}. Install it with: npm install --save-dev ${name}`,
      { cause },
    );
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- optional, so loaded on demand
  return require(path) as T;
}
