// `doctor` tests a tool by running it on a small file in the project, which it then deletes.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, posix } from "node:path";
import spawn from "cross-spawn";
import { CONFIG_FILE, optionsFor, withLocalCommands } from "../../environment/src";
import type { Project } from "./Project";
import type { TestResult } from "./tools/tool";
import { tsconfigsOf } from "./tools/tsconfigs";

const NAME = `symops-doctor-${process.pid}`;
const TIMEOUT_MS = 120_000;

/** It throws its result, so it runs in any test runner. The message is joined so that a quoted source line cannot match. */
const RUN_TEST = `"use operators";
const value = Object({ [Symbol.for("+")]: () => "works", toString: () => "fails" });
throw new Error(["operators", value + ""].join(":"));
`;

/** Stock TypeScript refuses this sum. */
const TYPE_TEST = `"use operators";
import "symops";
declare const value: { [Symbol.add](other: 1): "typed" };
export const sum: "typed" = value + 1;
`;

/** Runs a command with these files in the project. `command` is given a folder for the tool's caches and output. */
function runWith(
  { root }: Project,
  files: Record<string, string>,
  command: (scratch: string) => string[],
): { status: number | null; output: string } {
  const modules = join(root, "node_modules");
  const listModules = (): string[] =>
    existsSync(modules) ? readdirSync(modules).map((name) => join(modules, name)) : [modules];
  const before = existsSync(modules) ? listModules() : [];
  const scratch = mkdtempSync(join(tmpdir(), "symops-"));
  const written: string[] = [];
  try {
    for (const [file, text] of Object.entries(files)) {
      const path = join(root, file);
      if (basename(dirname(path)) === NAME) {
        mkdirSync(dirname(path));
        written.push(dirname(path));
        writeFileSync(join(dirname(path), CONFIG_FILE), "{}");
      }
      writeFileSync(path, text, { flag: "wx" });
      written.push(path);
    }
    const words = command(scratch);
    const [program, ...args] =
      words[0] === "symops" ? [process.execPath, process.argv[1], ...words.slice(1)] : words;
    const { status, stdout, stderr, error } = spawn.sync(program, args, {
      cwd: root,
      env: { ...withLocalCommands(root), SYMOPS_CACHE: "off", NO_COLOR: "1", CI: "true" },
      encoding: "utf8",
      timeout: TIMEOUT_MS,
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

/** A test file's path. If the user's config leaves that out, it is in a subfolder, to which `runWith` gives its own config. */
function testFileIn({ root }: Project, folder: string, suffix: string): string {
  const isLeftOut = optionsFor(join(root, folder, NAME + suffix)).scope === "none";
  return posix.join(folder, isLeftOut ? NAME : "", NAME + suffix);
}

function runTest(
  project: Project,
  suffix: string,
  command: (file: string, scratch: string) => string[],
): TestResult {
  const extension = project.has("tsconfig.json") ? ".ts" : ".js";
  const file = testFileIn(project, project.sourceFolder, suffix + extension);
  const { output } = runWith(project, { [file]: RUN_TEST }, (scratch) => command(file, scratch));
  return (/operators:(works|fails)/.exec(output)?.[1] as TestResult | undefined) ?? { output };
}

const VITE = `
const [file, cacheDir] = process.argv.slice(1);
const { createServer } = await import("vite");
const settings = { cacheDir, logLevel: "silent", server: { middlewareMode: true, ws: false, hmr: false, watch: null } };
const server = await createServer({ ...settings, optimizeDeps: { noDiscovery: true } });
await server.ssrLoadModule(file).catch((error) => console.log(error.message));
process.exit();`;

export function testVite(project: Project): TestResult {
  const node = [process.execPath, "--input-type=module", "-e", VITE];
  return runTest(project, "", (file, scratch) => [...node, join(project.root, file), scratch]);
}

export function testVitest(project: Project): TestResult {
  const flags = ["--no-cache", "--coverage.enabled=false", "--reporter=default"];
  return runTest(project, ".test", (file) => ["vitest", "run", file, ...flags]);
}

export function testJest(project: Project): TestResult {
  const jest = ["jest", "--coverage=false", "--reporters=default", "--watchman=false", "--runTestsByPath"];
  return runTest(project, ".test", (file, scratch) => [...jest, file, "--cacheDirectory", scratch]);
}

export function testBun(project: Project): TestResult {
  const results = ["run", "test"].map((command) =>
    runTest(project, ".test", (file) => ["bun", command, `./${file}`]),
  );
  return results.includes("fails") ? "fails" : (results.find((each) => each !== "works") ?? "works");
}

const BABEL = `
const { code } = require("@babel/core").transformFileSync(process.argv[1]);
console.log(/["']symops["']/.test(code) ? "operators:works" : "operators:fails");`;

export function testBabel(project: Project): TestResult {
  return runTest(project, "", (file) => [process.execPath, "-e", BABEL, file]);
}

export function testEslint(project: Project): TestResult {
  const file = join(project.sourceFolder, `${NAME}.ts`);
  const { status, output } = runWith(project, {}, () => ["eslint", "--print-config", file]);
  return status !== 0 ? { output } : output.includes('"symops/parser') ? "works" : "fails";
}

/** `command` ends with the flag that names a tsconfig. The test file has its own, so nothing else is checked. */
export function testTypes(project: Project, command: string[]): TestResult {
  const [base] = tsconfigsOf(project);
  if (!base) return { output: "There is no tsconfig.json with sources." };
  const folder = posix.dirname(base);
  const [config, file] = [posix.join(folder, `${NAME}.json`), testFileIn(project, folder, ".ts")];
  const compilerOptions = {
    noEmit: true,
    emitDeclarationOnly: false,
    composite: false,
    incremental: false,
    tsBuildInfoFile: null,
    rootDir: null,
    skipLibCheck: true,
  };
  const own = { compilerOptions, files: [posix.relative(folder, file)], include: [] };
  const files = { [config]: JSON.stringify({ extends: `./${basename(base)}`, ...own }), [file]: TYPE_TEST };
  const { status, output } = runWith(project, files, () => [...command, config]);
  return status === 0 ? "works" : output.includes("cannot be applied") ? "fails" : { output };
}
