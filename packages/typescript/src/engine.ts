import { findInstallation, loadTypeScript5 } from "./installation";
import type { Engine } from "./project/Sources";
import { engineOf5 } from "./v5/engine";
import { loadTypeScript7 } from "./v7/api";
import { engineOf7 } from "./v7/engine";

/** The user's own TypeScript, of any version, as found from a folder. Each call of the result starts it anew. */
export async function loadEngine(folder: string): Promise<() => Engine> {
  const installation = findInstallation(folder);
  if (installation.major !== 7) return () => engineOf5(loadTypeScript5(installation));
  const ts = await loadTypeScript7(installation);
  return () => engineOf7(ts);
}
