// What a file's name says about it.
import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { isInstalled } from "../../compiler";
import { PACKAGE_ROOT, throughLink, withSlashes } from "../../system";

/** JavaScript is always read with JSX, which changes the meaning of no other syntax. */
export type Language = "js" | "ts" | "tsx";

export function languageOf(file: string): Language | undefined {
  if (/\.[cm]?jsx?$/.test(file)) return "js";
  if (/(?<!\.d)\.[cm]?ts$/.test(file)) return "ts";
  return file.endsWith(".tsx") ? "tsx" : undefined;
}

/** Splits a bundler's module id into its file and its query. */
export function splitId(id: string): { file: string; query: string } {
  const [, file, query = ""] = /^([^?]*)(\?[^]*)?$/.exec(id)!;
  return { file: file.replace(/(?<=\.[cm]?[jt]sx?)#[^\\/]*$/, ""), query };
}

export function isInside(folder: string, file: string): boolean {
  return withSlashes(file).startsWith(withSlashes(join(folder, "/")));
}

const OWN_CODE = join(PACKAGE_ROOT, "dist");

/** False for installed packages, for symops itself where it is linked, and for plugins' virtual modules. */
export function isUserFile(given: string): boolean {
  const file = throughLink(given);
  return !isInstalled(file) && !isInside(OWN_CODE, file) && !isVirtual(file);
}

/** Ids such as `/@react-refresh`, and the paths with `_virtual_` that unplugin makes up, may be real files' too. */
function isVirtual(file: string): boolean {
  return (
    /^(\0|virtual:)/.test(file) ||
    ((!isAbsolute(file) || /^\/@|[\\/]_virtual_/.test(file)) && !existsSync(file))
  );
}
