// The hook gives overloaded types to any tool that is built on TypeScript's API. It reaches the tool's processes
// and threads through NODE_OPTIONS, and changes no file.
import { join } from "node:path";

/** The value of NODE_OPTIONS under which Node loads the hook. */
export function withHook(nodeOptions = ""): string {
  return withPreload(nodeOptions, join(__dirname, "preload.js"));
}

export function withPreload(nodeOptions: string, file: string): string {
  const flag = `--require ${JSON.stringify(file)}`;
  return nodeOptions.includes(flag) ? nodeOptions : `${nodeOptions} ${flag}`.trim();
}
