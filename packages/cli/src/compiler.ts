import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE_ROOT } from "../../core/src/package";
import { Refusal } from "./Refusal";

/** The user's `typescript` package. */
export interface Compiler {
  readonly folder: string;
  readonly version: string;
  readonly major: number;
  /** Whether it is TypeScript 7, whose compiler is a process of its own. */
  readonly isNative: boolean;
}

export function findCompiler(): Compiler {
  let manifest: string;
  try {
    manifest = require.resolve("typescript/package.json", { paths: [process.cwd(), PACKAGE_ROOT] });
  } catch {
    throw new Refusal(
      "symops tsc needs the package typescript. Install it with: npm install --save-dev typescript",
    );
  }
  const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
  const [major, minor] = version.split(".").map(Number);
  // 7.0 has no stable API.
  if (!((major === 5 && minor >= 9) || major === 6 || (major === 7 && minor >= 1))) {
    throw new Refusal(
      `TypeScript ${version} is not supported. symops tsc works with 5.9, 6, and 7 from 7.1 on.`,
    );
  }
  return { folder: dirname(manifest), version, major, isNative: major === 7 };
}

/** Hands over to tsc itself, for a command line with which it compiles nothing: help, `--init`, a usage error. */
export function runStock({ folder }: Compiler, args: readonly string[]): void {
  process.exitCode =
    spawnSync(process.execPath, [join(folder, "bin/tsc"), ...args], { stdio: "inherit" }).status ?? 1;
}
