import { findInstallation } from "../../project/src";
import { runTsc5 } from "./on-5/command";
import { runTsc7 } from "./on-7/command";

/** `symops tsc`: checks and compiles as tsc does, on the user's own TypeScript. */
export async function runTsc(args: string[]): Promise<void> {
  const installation = findInstallation();
  if (installation.major === 7) await runTsc7(installation, args);
  else runTsc5(installation, args);
}
