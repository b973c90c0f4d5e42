import { findInstallation } from "./installation";
import { runTsc5 } from "./v5/command";
import { runTsc7 } from "./v7/command";

/** `symops tsc`: checks and compiles as tsc does, on the user's own TypeScript. */
export async function runTsc(args: string[]): Promise<void> {
  const installation = findInstallation();
  if (installation.major === 7) await runTsc7(installation, args);
  else runTsc5(installation, args);
}
