// Finds the formulas behind a declaration file, in the JavaScript that was compiled with it.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { carriedBy, mentions, RUNTIME, type Stamped } from "../../compiler";
import { foldersUpFrom, stampOf, statsOf, unlessOutOfReach } from "../../system";
import { classesOfLibrary, scriptsOfLibrary } from "./libraries";
import { type Unit, unitOf } from "./Unit";

const MOST_FILES = 2000;
const IS_OURS = new RegExp(`"name":\\s*"${RUNTIME}"`);

const known = new Map<string, { stamp: string; found: Stamped[] }>();

/** What `read` finds in a file's text. It is asked again once the file has changed. */
function foundIn(file: string, read: (text: string, file: string) => Stamped[] = carriedBy): Stamped[] {
  const stats = statsOf(file);
  if (!stats?.isFile()) return [];
  const stamp = stampOf(stats);
  if (known.get(file)?.stamp !== stamp)
    known.set(file, { stamp, found: read(unlessOutOfReach(() => readFileSync(file, "utf8")) ?? "", file) });
  return known.get(file)!.found;
}

/** The files that this process has looked into, as they were. */
export function publishedStamps(): Record<string, string> {
  return Object.fromEntries([...known].map(([file, { stamp }]) => [file, stamp]));
}

export function publishedAreAs(stamps: Record<string, string>): boolean {
  return Object.entries(stamps).every(([file, stamp]) => stampOf(statsOf(file)) === stamp);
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
      const manifest = unlessOutOfReach(() => readFileSync(join(folder, "package.json"), "utf8")) ?? "";
      // Our own adapters each have their rules beside their declarations.
      const scripts = mentions(manifest, RUNTIME) && !IS_OURS.test(manifest) ? scriptsIn(folder) : [];
      this.packages.set(
        folder,
        scripts.flatMap((script) => foundIn(script)),
      );
    }
    return this.packages.get(folder)!;
  }
}

function scriptsIn(root: string): string[] {
  const [folders, scripts] = [[root], [] as string[]];
  for (const folder of folders) {
    if (scripts.length + folders.length > MOST_FILES) break;
    for (const entry of unlessOutOfReach(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
        folders.push(join(folder, entry.name));
      else if (/\.[cm]?js$/.test(entry.name)) scripts.push(join(folder, entry.name));
    }
  }
  return scripts;
}
