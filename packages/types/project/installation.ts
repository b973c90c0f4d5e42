import { createRequire } from "node:module";
import { dirname } from "node:path";
import type TS from "typescript";
import { SymopsError } from "../../compiler";
import { checkVersion, during, findModule, isWithin, PACKAGE_ROOT, versionIn } from "../../system";

/** The user's `typescript` package. */
export interface Installation {
  readonly folder: string;
  readonly version: string;
  readonly major: number;
}

function installationOf(name: string, paths: string[]): Installation | undefined {
  const manifest = findModule(`${name}/package.json`, paths);
  if (!manifest) return undefined;
  const version = versionIn(manifest);
  return { folder: dirname(manifest), version, major: parseInt(version, 10) };
}

export function findInstallation(folder = process.cwd()): Installation {
  // A project that needs an older TypeScript for another tool has 7 under this name.
  const native = installationOf("@typescript/native", [folder]);
  const found =
    native && isWithin(native.version, "^7.1")
      ? native
      : installationOf("typescript", [folder, PACKAGE_ROOT]);
  if (!found)
    throw new SymopsError(
      "this needs the package typescript. Install it with: npm install --save-dev typescript",
    );
  checkVersion("typescript", found.version);
  return found;
}

export function loadTypeScript5({ folder }: Installation): typeof TS {
  return during("loading TypeScript", () => createRequire(__filename)(folder) as typeof TS);
}
