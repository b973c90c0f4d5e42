// Each probe is a small file that is put through one of the project's tools, and then removed.
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import spawn from "cross-spawn";
import { withLocalCommands } from "../../environment/src";
import type { Project } from "./Project";
import type { Verdict } from "./tools/tool";
import { tsconfigsOf } from "./tools/tsconfigs";

const NAME = `symops-probe-${process.pid}`;
const LONGEST_MS = 120_000;

/** It throws, so that it needs nothing of a test runner's. The words are apart so that a code frame cannot hold them. */
const RUNS = `"use operators";
const probe = Object({ [Symbol.for("+")]: () => "works", toString: () => "fails" });
throw new Error(["probe", probe + ""].join(":"));
`;

/** Stock TypeScript refuses this sum. */
const CHECKS = `"use operators";
import "symops";
declare const probe: { [Symbol.add](other: 1): "typed" };
export const sum: "typed" = probe + 1;
`;

interface Ran {
  readonly status: number | null;
  readonly output: string;
}

/** Runs a command with these files in the project. `command` is given a folder for the tool's caches and output. */
function runWith(
  { root }: Project,
  files: Record<string, string>,
  command: (scratch: string) => string[],
): Ran {
  const modules = join(root, "node_modules");
  const listModules = (): string[] =>
    existsSync(modules) ? readdirSync(modules).map((name) => join(modules, name)) : [modules];
  const before = existsSync(modules) ? listModules() : [];
  const scratch = mkdtempSync(join(tmpdir(), "symops-"));
  const written: string[] = [];
  try {
    for (const [file, text] of Object.entries(files)) {
      writeFileSync(join(root, file), text, { flag: "wx" });
      written.push(join(root, file));
    }
    const words = command(scratch);
    const [program, ...args] =
      words[0] === "symops" ? [process.execPath, process.argv[1], ...words.slice(1)] : words;
    const { status, stdout, stderr, error } = spawn.sync(program, args, {
      cwd: root,
      env: { ...withLocalCommands(root), SYMOPS_CACHE: "off", NO_COLOR: "1", CI: "true" },
      encoding: "utf8",
      timeout: LONGEST_MS,
    });
    return { status, output: error?.message ?? stdout + stderr };
  } finally {
    // Tools make folders of their own in node_modules, whatever they are told.
    const made = listModules().filter(
      (path) => !before.includes(path) && (path === modules || /[\\/]\.[^\\/]*$/.test(path)),
    );
    for (const path of [...written, ...made, scratch]) rmSync(path, { recursive: true, force: true });
  }
}

/** A name beside the user's own sources, where `include` is likely to reach. */
function besideSources(project: Project, suffix: string): string {
  return `${["src/", "app/"].find((folder) => project.has(folder)) ?? ""}${NAME}${suffix}`;
}

function probeRun(
  project: Project,
  suffix: string,
  command: (file: string, scratch: string) => string[],
): Verdict {
  const file = besideSources(project, suffix + (project.has("tsconfig.json") ? ".ts" : ".js"));
  const { output } = runWith(project, { [file]: RUNS }, (scratch) => command(file, scratch));
  return (/probe:(works|fails)/.exec(output)?.[1] as Verdict | undefined) ?? { output };
}

const VITE = `
const [file, cacheDir] = process.argv.slice(1);
const { createServer } = await import("vite");
const settings = { cacheDir, logLevel: "silent", server: { middlewareMode: true, ws: false, hmr: false, watch: null } };
const server = await createServer({ ...settings, optimizeDeps: { noDiscovery: true } });
await server.ssrLoadModule(file).catch((error) => console.log(error.message));
process.exit();`;

export function probeVite(project: Project): Verdict {
  return probeRun(project, "", (file, scratch) => [
    process.execPath,
    "--input-type=module",
    "-e",
    VITE,
    join(project.root, file),
    scratch,
  ]);
}

export function probeVitest(project: Project): Verdict {
  return probeRun(project, ".test", (file) => [
    "vitest",
    "run",
    file,
    "--no-cache",
    "--coverage.enabled=false",
    "--reporter=default",
  ]);
}

export function probeJest(project: Project): Verdict {
  const flags = ["--coverage=false", "--reporters=default", "--watchman=false"];
  return probeRun(project, ".test", (file, scratch) => [
    "jest",
    "--runTestsByPath",
    file,
    "--cacheDirectory",
    scratch,
    ...flags,
  ]);
}

export function probeBun(project: Project): Verdict {
  const verdicts = ["run", "test"].map((command) =>
    probeRun(project, ".test", (file) => ["bun", command, `./${file}`]),
  );
  return verdicts.includes("fails") ? "fails" : (verdicts.find((each) => each !== "works") ?? "works");
}

const BABEL = `
const { code } = require("@babel/core").transformFileSync(process.argv[1]);
console.log(/["']symops["']/.test(code) ? "probe:works" : "probe:fails");`;

export function probeBabel(project: Project): Verdict {
  return probeRun(project, "", (file) => [process.execPath, "-e", BABEL, file]);
}

export function probeEslint(project: Project): Verdict {
  const { status, output } = runWith(project, {}, () => [
    "eslint",
    "--print-config",
    besideSources(project, ".ts"),
  ]);
  return status !== 0 ? { output } : output.includes('"symops/parser') ? "works" : "fails";
}

/** `command` ends with the flag that names a tsconfig. The probe has one of its own, so nothing else is checked. */
export function probeTypes(project: Project, command: string[]): Verdict {
  const [base] = tsconfigsOf(project);
  if (!base) return { output: "There is no tsconfig.json with sources." };
  const [config, file] = [`${NAME}.json`, `${NAME}.ts`].map((name) => join(dirname(base), name));
  const compilerOptions = {
    noEmit: true,
    emitDeclarationOnly: false,
    composite: false,
    incremental: false,
    tsBuildInfoFile: null,
    rootDir: null,
    skipLibCheck: true,
  };
  const settings = {
    extends: `./${relative(dirname(base), base)}`,
    compilerOptions,
    files: [`${NAME}.ts`],
    include: [],
  };
  const { status, output } = runWith(project, { [config]: JSON.stringify(settings), [file]: CHECKS }, () => [
    ...command,
    config,
  ]);
  return status === 0 ? "works" : output.includes("cannot be applied") ? "fails" : { output };
}
