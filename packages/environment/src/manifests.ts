// What the user's package.json files say.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { checkOptions, type ModuleSystem, type Options, SymopsError } from "../../compiler/src/basics";
import { foldersUpFrom } from "./folders";

type Manifest = { type?: string; symops?: unknown };

/** The first answer that `ask` gives for a package.json in or above a folder. */
function askManifests<A>(folder: string, ask: (manifest: Manifest) => A | undefined): A | undefined {
  for (const file of foldersUpFrom(folder).map((each) => join(each, "package.json"))) {
    try {
      const answer = existsSync(file)
        ? ask(JSON.parse(readFileSync(file, "utf8").trimStart()) as Manifest)
        : undefined;
      if (answer) return answer;
    } catch (cause) {
      const reason =
        cause instanceof SymopsError
          ? `${file}: ${cause.reason}`
          : `cannot read ${file}: ${(cause as Error).message}`;
      throw new SymopsError(reason, { cause });
    }
  }
  return undefined;
}

/** How Node loads a `.js` file that has no `import` or `export`: by the nearest package.json. */
export function systemOfPackage(fileName: string): ModuleSystem {
  return askManifests(dirname(fileName), ({ type }) => (type === "module" ? type : "commonjs")) ?? "commonjs";
}

const optionsByFolder = new Map<string, Options>();

/** The `"symops"` field of the nearest package.json that has one. */
export function optionsInManifest(folder: string): Options {
  if (!optionsByFolder.has(folder))
    optionsByFolder.set(
      folder,
      askManifests(folder, ({ symops }) => (symops === undefined ? undefined : checkOptions(symops))) ?? {},
    );
  return optionsByFolder.get(folder)!;
}
