// The files of a project that `eject` looks at.
import { readdirSync, realpathSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { isInstalled, isOwnSource, SymopsError } from "../../compiler";
import { compilerOptionsOf, statsOf, unlessOutOfReach, withSlashes } from "../../system";

const CODE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|html)$/;
/** Hidden folders that hold no code of the user's. */
const GENERATED = /^(node_modules|\.(?!storybook$|vitepress$|vscode$|github$).*)$/;
/** These hold output if they lie beside a package.json. */
const OUTPUT = /^(dist|out|build|coverage)$/;

export function isCode(file: string): boolean {
  return CODE.test(file) && isOwnSource(file);
}

/** Every file below a folder, but for installed and generated ones. Links are not followed. */
export function filesBelow(folder: string): string[] {
  const entries = unlessOutOfReach(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  const names = new Set(entries.map(({ name }) => name));
  const outDir = names.has("tsconfig.json") && compilerOptionsOf(join(folder, "tsconfig.json")).outDir;
  return entries
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return entry.isFile() ? withSlashes(path) : [];
      const isOutput =
        (!!outDir && path === resolve(folder, outDir)) ||
        (OUTPUT.test(entry.name) && names.has("package.json"));
      return isOutput || GENERATED.test(entry.name) ? [] : filesBelow(path);
    })
    .sort();
}

/** The real path of a file or folder that the user has named. */
export function checkPath(given: string): string {
  const stats = statsOf(given);
  if (!stats) throw new SymopsError(`cannot find ${resolve(given)}.`);
  const path = withSlashes(realpathSync(given));
  if (isInstalled(`${path}/`)) throw new SymopsError(`${path} is in node_modules, which is never rewritten.`);
  if (!stats.isDirectory() && !isCode(basename(path)))
    throw new SymopsError(`${path} is not a JavaScript or TypeScript source file.`);
  return path;
}
