// Finds the formulas behind a declaration file, in the JavaScript that was compiled with it.
import { dirname, join } from "node:path";
import { mentions, RUNTIME } from "../../compiler";
import { findFiles, foldersUpFrom, readText, stateOf, statsOf } from "../../system";
import { carriedBy, type Stamped } from "../follow/carried";
import { classesOfLibrary, scriptsOfLibrary } from "./libraries";
import { type Unit, unitOf } from "./Unit";

const MOST_FILES = 2000;
const IS_OURS = new RegExp(`"name":\\s*"${RUNTIME}"`);

const known = new Map<string, { state: string; found: Stamped[] }>();

/** What `read` finds in a file's text. It is asked again once the file has changed. */
function foundIn(file: string, read: (text: string, file: string) => Stamped[] = carriedBy): Stamped[] {
  const stats = statsOf(file);
  if (!stats?.isFile()) return [];
  const state = stateOf(stats);
  if (known.get(file)?.state !== state) known.set(file, { state, found: read(readText(file), file) });
  return known.get(file)!.found;
}

/** The files that this process has looked into, as they were. */
export function publishedStates(): Record<string, string> {
  return Object.fromEntries([...known].map(([file, { state }]) => [file, state]));
}

/** The packages that one program has looked into. */
export class Published {
  private readonly packages = new Map<string, Stamped[]>();

  unitOf(declarations: string): Unit {
    const classes = scriptsOfLibrary(declarations)?.flatMap((script) => foundIn(script, classesOfLibrary));
    if (classes) return unitOf(classes, () => "is not one of its library's vectors or colours");
    const beside = foundIn(declarations.replace(/\.d\.([cm]?)ts$/, ".$1js"));
    // A bundler may have put the code anywhere in its package.
    const found = beside.length ? beside : this.inPackageOf(declarations);
    return unitOf(found, () => "has only a declaration, and no JavaScript beside that carries its formulas");
  }

  private inPackageOf(file: string): Stamped[] {
    const folder = foldersUpFrom(dirname(file)).find((each) => statsOf(join(each, "package.json")));
    if (!folder) return [];
    if (!this.packages.has(folder)) {
      const manifest = readText(join(folder, "package.json"));
      // Our own adapters each have their rules beside their declarations.
      const scripts =
        mentions(manifest, RUNTIME) && !IS_OURS.test(manifest)
          ? findFiles(folder, "**/*.{js,cjs,mjs}").slice(0, MOST_FILES)
          : [];
      this.packages.set(
        folder,
        scripts.flatMap((script) => foundIn(script)),
      );
    }
    return this.packages.get(folder)!;
  }
}
