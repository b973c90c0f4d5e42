// The hook gives overloaded types to any tool that is built on TypeScript's API. It reaches the tool's processes
// and threads through NODE_OPTIONS, and changes no file.
import { join } from "node:path";

const FLAG = `--require ${JSON.stringify(join(__dirname, "preload.js"))}`;

/** Names a file that the hook writes once it has met the compiler. */
export const RECEIPT = "SYMOPS_HOOK_RECEIPT";

/** The value of NODE_OPTIONS under which Node loads the hook. */
export function withHook(nodeOptions = ""): string {
  return nodeOptions.includes(FLAG) ? nodeOptions : `${nodeOptions} ${FLAG}`.trim();
}
