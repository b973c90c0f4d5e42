import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ModuleSystem } from "../../compiler/src";

/** How Node loads a `.js` file that has no `import` or `export`: by the nearest package.json. */
export function systemOfPackage(fileName: string): ModuleSystem {
  for (
    let child = fileName, folder = dirname(child);
    folder !== child;
    child = folder, folder = dirname(child)
  ) {
    const manifest = join(folder, "package.json");
    if (!existsSync(manifest)) continue;
    try {
      const { type } = JSON.parse(readFileSync(manifest, "utf8").trimStart()) as { type?: string };
      return type === "module" ? "module" : "commonjs";
    } catch (cause) {
      throw new Error(`symops: cannot read ${manifest}: ${(cause as Error).message}`, { cause });
    }
  }
  return "commonjs";
}
