import { type Engine, findInstallation, loadTypeScript5 } from "../../project/src";
import { engineOf5 } from "../../typescript-5/src";
import { engineOf7, loadTypeScript7, requireTypeScript7 } from "../../typescript-7/src";

/** The user's own TypeScript, of any version, as found from a folder. Each call of the result starts it anew. */
export async function loadEngine(folder: string): Promise<() => Engine> {
  const installation = findInstallation(folder);
  if (installation.major !== 7) return () => engineOf5(loadTypeScript5(installation));
  const ts = await loadTypeScript7(installation);
  return () => engineOf7(ts);
}

/** The same for a host that cannot wait. */
export function requireEngine(folder: string): () => Engine {
  const installation = findInstallation(folder);
  return () =>
    installation.major === 7
      ? engineOf7(requireTypeScript7(installation))
      : engineOf5(loadTypeScript5(installation));
}
