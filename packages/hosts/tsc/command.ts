import Module from "node:module";
import { findInstallation } from "../../types";
import { runTsc5 } from "./on-5";
import { runTsc7 } from "./on-7/command";

/** `symops tsc`: checks and compiles as tsc does, on the user's own TypeScript. */
export function runTsc(args: string[]): void {
  // As tsc does. From Node 22.1 on, the compiler's own code is then not compiled again at each start.
  (Module as { enableCompileCache?(): unknown }).enableCompileCache?.();
  const installation = findInstallation();
  if (installation.major === 7) runTsc7(installation, args);
  else runTsc5(installation, args);
}
