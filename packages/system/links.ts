import { realpathSync } from "node:fs";
import { isInstalled } from "../compiler";
import { unlessOutOfReach } from "./files";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/;

const linked = new Map<string, string | undefined>();

/** Where a file of a linked workspace package really is. A tool that preserves links names it through node_modules. */
export function throughLink(file: string): string {
  const folder = PACKAGE_FOLDER.exec(file)?.[0];
  if (!folder) return file;
  if (!linked.has(folder)) {
    const real = unlessOutOfReach(() => realpathSync(folder));
    linked.set(folder, real && !isInstalled(`${real}/`) ? real : undefined);
  }
  return linked.get(folder) ? linked.get(folder) + file.slice(folder.length) : file;
}
