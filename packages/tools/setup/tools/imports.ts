// A config need not name symops itself: it may get it from what it imports.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { isInstalled } from "../../../compiler";
import { nearestFile, statsOf } from "../../../system";
import { Script } from "../edit/Script";
import { MANIFEST, type Project } from "../Project";

const ENDINGS = ["", ".ts", ".js", ".mts", ".mjs", ".cts", ".cjs", ".json", "/index.ts", "/index.js"];

export interface Imports {
  /** The file itself, and the scripts of the user's that it imports, directly or through others. */
  readonly scripts: readonly Script[];
  /** What was not read and may bring symops, in words. */
  readonly unread: readonly string[];
}

/** A config may import the whole program. What lies past this many files is left unread. */
const MOST_FILES = 100;

export function importsOf(project: Project, first: string): Imports {
  const scripts: Script[] = [];
  const unread: string[] = [];
  const files = new Set([resolve(project.root, first)]);
  for (const file of files) {
    if (scripts.length === MOST_FILES)
      return { scripts, unread: [`one of the many files that ${first} imports`] };
    if (!/\.[cm]?[jt]s$/.test(file)) continue;
    const script = Script.parse(file, project.read(file));
    if (script) scripts.push(script);
    else unread.push(`${project.changeSet.nameOf(file)}, which has a syntax error`);
    for (const name of script?.modules ?? []) {
      if (name && !mayBringSymops(project, name, dirname(file))) continue;
      const own = name && findOwnFile(name, file);
      if (own) files.add(own);
      else unread.push(name ? `"${name}"` : "a module whose name it computes");
    }
  }
  return { scripts, unread };
}

/** The file that an import leads to, unless that is an installed one. */
function findOwnFile(name: string, importer: string): string | undefined {
  if (name.startsWith(".")) {
    const path = resolve(dirname(importer), name);
    // In TypeScript, "./a.js" names a.ts.
    const candidates = [...ENDINGS.map((ending) => path + ending), path.replace(/js$/, "ts")];
    return candidates.find((file) => statsOf(file)?.isFile());
  }
  try {
    const file = createRequire(importer).resolve(name);
    return isInstalled(file) ? undefined : file;
  } catch {
    return undefined;
  }
}

/** Whether a module is the user's own, in this package or the workspace, or is in a package that depends on symops. */
export function mayBringSymops(project: Project, module: string, folder = project.root): boolean {
  if (/^([.#~]|@\/)/.test(module)) return true;
  const [name] = /^(@[^/]*\/)?[^/]*/.exec(module)!;
  const manifest = nearestFile(folder, join("node_modules", name, MANIFEST));
  if (!manifest || name === "symops") return false;
  return !isInstalled(realpathSync(manifest)) || project.read(manifest).includes('"symops"');
}
