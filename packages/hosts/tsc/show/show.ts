import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { SymopsError, withSlashes } from "../../../system";
import { tsconfigOf, findInstallation, loadTypeScript5, nearestTsconfig } from "../../../types/project";
import { loadTypeScript7 } from "../../../types/typescript-7";
import { showIn5 } from "./on-5";
import { showIn7 } from "./on-7";
import type { Wanted } from "./request";

/**
 * `symops show` for a file that a tsconfig covers: the JavaScript that `symops tsc` writes for it, or its view.
 * Nothing, if no tsconfig does. `file` is an absolute path.
 */
export async function showTyped(
  file: string,
  wanted: Wanted,
  project: string | undefined,
): Promise<string | undefined> {
  const config = project ? tsconfigOf(project) : nearestTsconfig(dirname(file));
  if (!config) return undefined;
  if (!existsSync(config)) throw new SymopsError(`cannot find ${config}.`);
  const installation = findInstallation();
  const fileName = withSlashes(file);
  const show =
    installation.major === 7
      ? showIn7(await loadTypeScript7(installation))
      : showIn5(loadTypeScript5(installation));

  // A solution-style tsconfig has no files of its own, and refers to the projects that do.
  const configs = new Set([config]);
  for (const each of configs) {
    const { text, references } = show(each, fileName, wanted);
    if (text !== undefined) return text;
    for (const { path } of references) configs.add(tsconfigOf(path));
  }
  if (project) throw new SymopsError(`${file} is not a source file of ${config}.`);
  return undefined;
}
