// What the tools need to know of the installed package.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const PACKAGE_ROOT = join(__dirname, "../..");

// eslint-disable-next-line @typescript-eslint/no-require-imports -- package.json is outside the compiled tree
export const VERSION = (require(join(PACKAGE_ROOT, "package.json")) as { version: string }).version;

/** A path below `dist`. In the unit tests, which run the source, it is below `packages`. */
export function ownPath(path: string): string {
  return join(__dirname, "..", path);
}

/** The build writes a hash of all its code here. The source, from which the unit tests run, has none. */
const HASH_FILE = ownPath("hash");
const hasHash = existsSync(HASH_FILE);

/** What caches are keyed on. Two builds from a clone may have one version. */
export const BUILD = hasHash ? `${VERSION}+${readFileSync(HASH_FILE, "utf8")}` : VERSION;
export const BUILD_FILES = [join(PACKAGE_ROOT, "package.json"), ...(hasHash ? [HASH_FILE] : [])];
