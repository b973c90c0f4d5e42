import { globSync } from "tinyglobby";

/** The files below a folder that match, as absolute paths. Hidden folders, links and node_modules are not searched. */
export function findFiles(folder: string, globs: string | string[], ignore: string[] = []): string[] {
  const settings = { cwd: folder, absolute: true, expandDirectories: false, followSymbolicLinks: false };
  return globSync(globs, { ...settings, ignore: ["**/node_modules", ...ignore] }).sort();
}
