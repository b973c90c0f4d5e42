import { existsSync } from "node:fs";
import { join } from "node:path";
import { SymopsError } from "../compiler";
import { readText } from "./files";
import { foldersUpFrom } from "./folders";
import { PACKAGE_ROOT } from "./package";
import { checkVersion, isSupported, type ToolName } from "./versions";

/** Peers are looked for beside symops, and then from the working directory. */
const findPeer = (name: string): string | undefined => findModule(name, [PACKAGE_ROOT, process.cwd()]);

/** The file that a name leads to from the first of these places that has it. */
export function findModule(name: string, paths: string[]): string | undefined {
  try {
    return require.resolve(name, { paths });
  } catch (error) {
    if ((error as { code?: string }).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

/** Whether a tool is installed, in a version that symops works with. */
export function hasPeer(name: ToolName): boolean {
  return !!findPeer(name) && isSupported(name, versionOf(name));
}

/** The latest TypeScript takes no transformers. */
const VERSIONS: Record<string, string> = { typescript: "@5.9" };

function versionOf(name: ToolName): string {
  return versionIn(findPeer(`${name}/package.json`)!);
}

export function versionIn(manifest: string): string {
  return (JSON.parse(readText(manifest)) as { version: string }).version;
}

/** The version of a package, if a folder can import it. The package need not export its manifest. */
export function installedVersion(name: string, folder: string): string | undefined {
  const manifest = foldersUpFrom(folder)
    .map((each) => join(each, "node_modules", name, "package.json"))
    .find((file) => existsSync(file));
  return manifest && versionIn(manifest);
}

/**
 * Loads an optional peer dependency. Throws if it is missing, or of an unsupported version.
 * package.json allows any version, since npm would enforce a range on those who never use that peer.
 */
export function requirePeer<T>(name: ToolName, neededBy: string): T {
  if (!findPeer(name)) {
    const command = `npm install --save-dev ${name}${VERSIONS[name] ?? ""}`;
    throw new SymopsError(`${neededBy} needs the package ${name}. Install it with: ${command}`);
  }
  checkVersion(name, versionOf(name));
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- optional, so loaded on demand
  return require(findPeer(name)!) as T;
}
