// What the user's package.json files say.
import { dirname, join, relative } from "node:path";
import { type ModuleSystem, SymopsError } from "../compiler";
import { readText, readTextIfAny, withSlashes } from "./files";
import { nearestFile } from "./folders";
import { cacheKey, parseJson } from "./json";

/** How Node loads a `.js` file that has no `import` or `export`: by the nearest package.json. */
export function systemOfPackage(fileName: string): ModuleSystem {
  const file = nearestFile(dirname(fileName), "package.json");
  return file && (parseJson(readText(file), file) as { type?: string }).type === "module"
    ? "module"
    : "commonjs";
}

/** A short text that tells a file from every other, and is the same wherever its package lies. */
export function idOfFile(fileName: string): string {
  const file = nearestFile(dirname(fileName), "package.json");
  const { name } = file ? (parseJson(readText(file), file) as { name?: string }) : {};
  return cacheKey(name, withSlashes(relative(dirname(file ?? "/"), fileName)))
    .replace(/\W|_/g, "")
    .slice(0, 10);
}

const withoutField = new Set<string>();

/** Options in a `"symops"` field would be passed over, and the code would then compute something else. */
export function refuseManifestField(folder: string): void {
  if (withoutField.has(folder)) return;
  const file = join(folder, "package.json");
  const text = readTextIfAny(file) ?? "";
  if (text.includes('"symops"') && (parseJson(text, file) as { symops?: unknown }).symops !== undefined) {
    const config = join(folder, "symops.config.json");
    throw new SymopsError(`the "symops" field is not read. Move its options to ${config}, and delete it.`, {
      file,
    });
  }
  if (dirname(folder) !== folder) refuseManifestField(dirname(folder));
  withoutField.add(folder);
}
