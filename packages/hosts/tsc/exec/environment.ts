// The hook gives overloaded types to any tool that is built on TypeScript's API. It reaches the tool's processes
// and threads through NODE_OPTIONS, and changes no file.
import { PRELOADS } from "../../../runtime";
import { ownPath } from "../../../system";

/** The value of NODE_OPTIONS under which Node loads the hook. */
export function withHook(nodeOptions = ""): string {
  return withPreload(nodeOptions, PRELOADS.compiler);
}

export function withPreload(nodeOptions: string, preload: string): string {
  const flag = `--require ${JSON.stringify(ownPath(`${preload}.js`))}`;
  return nodeOptions.includes(flag) ? nodeOptions : `${nodeOptions} ${flag}`.trim();
}
