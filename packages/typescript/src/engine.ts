import { findInstallation, loadTypeScript5 } from "./installation";
import type { Engine } from "./project/Sources";
import { engineOf5 } from "./v5/engine";
import { loadTypeScript7 } from "./v7/api";
import { engineOf7 } from "./v7/engine";

/** The user's own TypeScript, of any version, as found from a folder. */
export async function loadEngine(folder: string): Promise<Engine> {
  const installation = findInstallation(folder);
  return installation.major === 7
    ? engineOf7(await loadTypeScript7(installation))
    : engineOf5(loadTypeScript5(installation));
}
