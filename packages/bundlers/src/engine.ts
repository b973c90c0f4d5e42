import { type Engine, findInstallation, loadTypeScript5 } from "../../project/src";
import { engineOf5 } from "../../typescript-5/src";
import { engineOf7, loadTypeScript7 } from "../../typescript-7/src";

/** The user's own TypeScript, of any version, as found from a folder. Each call of the result starts it anew. */
export async function loadEngine(folder: string): Promise<() => Engine> {
  const installation = findInstallation(folder);
  if (installation.major !== 7) return () => engineOf5(loadTypeScript5(installation));
  const ts = await loadTypeScript7(installation);
  return () => engineOf7(ts);
}
