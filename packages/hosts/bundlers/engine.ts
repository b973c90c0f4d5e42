import { type Compiler, findInstallation, type Installation, loadTypeScript5 } from "../../types/project";
import { engineOf5 } from "../../types/typescript-5";
import { engineOf7, loadTypeScript7, requireTypeScript7, type TypeScript7 } from "../../types/typescript-7";

/** The user's own TypeScript, of any version, as found from a folder. */
export async function loadCompiler(folder: string): Promise<Compiler> {
  const installation = findInstallation(folder);
  // Where it can be loaded on demand, a build that needs no compiler goes without.
  const isNeededNow = installation.major === 7 && !process.features.require_module;
  return compilerOf(installation, isNeededNow ? await loadTypeScript7(installation) : undefined);
}

/** The same for a host that cannot wait. */
export function requireCompiler(folder: string): Compiler {
  return compilerOf(findInstallation(folder));
}

function compilerOf(installation: Installation, loaded?: TypeScript7): Compiler {
  return {
    name: `${installation.folder} ${installation.version}`,
    start: (looks) =>
      installation.major === 7
        ? engineOf7(loaded ?? requireTypeScript7(installation), { looks })
        : engineOf5(loadTypeScript5(installation), looks),
  };
}
