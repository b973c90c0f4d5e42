import type { Compiler } from "./project/Engine";
import { findInstallation, loadTypeScript5 } from "./project/installation";
import { engineOf5 } from "./typescript-5/engine";
import { loadTypeScript7 } from "./typescript-7/api";
import { engineOf7 } from "./typescript-7/engine";

/** The user's own TypeScript, of any version, as found from a folder. It is loaded when it is started. */
export function findCompiler(folder?: string): Compiler {
  const installation = findInstallation(folder);
  return {
    name: `${installation.folder} ${installation.version}`,
    start: (settings = {}) =>
      installation.major === 7
        ? engineOf7(loadTypeScript7(installation), settings)
        : engineOf5(loadTypeScript5(installation), settings),
  };
}
