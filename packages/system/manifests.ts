// What the user's package.json files say.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { checkOptions, type ModuleSystem, type Options } from "../compiler/basics";
import { readText } from "./files";
import { foldersUpFrom } from "./folders";
import { parseJson } from "./json";

/** The package.json files in and above a folder, the nearest first. Each is read in its turn. */
function* manifestsAbove(folder: string): Generator<{ file: string; type?: string; symops?: unknown }> {
  for (const file of foldersUpFrom(folder).map((each) => join(each, "package.json")))
    if (existsSync(file)) yield { ...(parseJson(readText(file), file) as object), file };
}

/** How Node loads a `.js` file that has no `import` or `export`: by the nearest package.json. */
export function systemOfPackage(fileName: string): ModuleSystem {
  const [nearest] = manifestsAbove(dirname(fileName));
  return nearest?.type === "module" ? "module" : "commonjs";
}

const optionsByFolder = new Map<string, Options>();

/** The `"symops"` field of the nearest package.json that has one. */
export function optionsInManifest(folder: string): Options {
  if (!optionsByFolder.has(folder)) optionsByFolder.set(folder, findOptions(folder));
  return optionsByFolder.get(folder)!;
}

function findOptions(folder: string): Options {
  for (const { file, symops } of manifestsAbove(folder))
    if (symops !== undefined) return checkOptions(symops, [], file);
  return {};
}
