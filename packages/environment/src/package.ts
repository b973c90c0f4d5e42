// What the tools need to know of the installed package.
import { join } from "node:path";

export const PACKAGE_ROOT = join(__dirname, "../../..");

// eslint-disable-next-line @typescript-eslint/no-require-imports -- package.json is outside the compiled tree
export const VERSION = (require(join(PACKAGE_ROOT, "package.json")) as { version: string }).version;
