// The programs that run a file of the user's.
import { join, posix, relative } from "node:path";
import { foldersUpFrom, statsOf, withSlashes } from "../../../environment/src";
import { insert, lineBreakOf } from "../edit/insert";
import { MANIFEST, type Project } from "../Project";
import type { Command } from "../scripts/Command";
import { editScript, putUnderSymops } from "../scripts/commands";
import { buildTrial } from "../trial/building";
import { entryTrial, fileTrial, testTrial } from "../trial/running";
import type { Trial } from "../trial/trial";
import { isOutput } from "./passed-over";
import type { OwnOptions, Tool } from "./tool";

export const LOADER = "symops/register";
const PRELOADS = ["-r", "--require", "--import", "--loader", "--experimental-loader", "--preload"];
const WITH_VALUE = [
  ...PRELOADS,
  "--watch-path",
  "--env-file",
  "--tsconfig",
  "--config",
  "-P",
  "--project",
  "-x",
  "--exec",
  "--ignore",
  "--ext",
];
const NODE = /^(node|tsx|ts-node(-dev|-esm)?|nodemon)( |$)/;
const ENDINGS = ["", ".ts", ".js", ".tsx", ".mts", ".mjs", ".cts", ".cjs", "/index.ts", "/index.js"];

/** A loader's own options are the "symops" field of the nearest package.json that has one. */
export function loaderOptions(project: Project, isSetUp: boolean): OwnOptions[] {
  for (const folder of foldersUpFrom(project.root)) {
    const file = withSlashes(relative(project.root, join(folder, MANIFEST)));
    const { symops } = project.readJson<{ symops?: object }>(file);
    if (symops) return [{ ...symops, file }];
  }
  return isSetUp ? [{ file: MANIFEST }] : [];
}

/** What nodemon is told to run in place of `node`. */
function execOf(project: Project, command: Command): string | undefined {
  if (command.program !== "nodemon") return undefined;
  const [file = "nodemon.json"] = command.valuesOf("--config");
  const config = (project.has(file) ? project.readJson(file) : project.manifest.nodemonConfig) as
    { exec?: string } | undefined;
  return command.valuesOf("-x", "--exec")[0] ?? config?.exec;
}

/** The words that may name the entry, the likeliest first. */
function pathsOf(project: Project, command: Command): string[] {
  const words = [...(execOf(project, command)?.split(/\s+/).slice(1) ?? []), ...command.args];
  const withValue = command.program === "nodemon" ? [...WITH_VALUE, "-w", "--watch", "-e", "-i"] : WITH_VALUE;
  const paths = words.filter(
    (word, index) => !/^(-|(watch|run|serve|inspect)$)/.test(word) && !withValue.includes(words[index - 1]),
  );
  const main = (project.manifest.main as string | undefined) ?? "index";
  return (paths.length || command.program !== "nodemon" ? paths : ["."]).map((path) =>
    posix.normalize(path).replace(/\/$/, "") === "." ? main : path,
  );
}

function entryOf(project: Project, command: Command): string | undefined {
  if (command.program !== "nodemon" && command.args.some((arg) => /^(-[ep]|--eval|--print)$/.test(arg)))
    return undefined;
  const [path] = pathsOf(project, command);
  const isOwn = path && !/^([/\\~$]|\.\.|\w:)|node_modules/.test(posix.normalize(path));
  const files = isOwn ? ENDINGS.map((ending) => posix.normalize(path + ending)) : [];
  // One that is yet to be written can be tried all the same.
  return (
    files.find((file) => statsOf(join(project.root, file))?.isFile()) ??
    (/\.[cm]?[jt]sx?$/.test(path) ? files[0] : undefined)
  );
}

export function runsOutput(project: Project, command: Command): boolean {
  const [path] = /^(node|nodemon|bun)$/.test(command.program) ? pathsOf(project, command) : [];
  return !!path && isOutput(project, path);
}

/** Whether a command gets the loader already: from its own words, from a file that those name, or from one of `configs`. */
export function hasLoader(project: Project, command: Command, ...configs: (string | undefined)[]): boolean {
  const files = [...command.valuesOf(...PRELOADS), ...configs].filter(
    (file) => file && statsOf(join(project.root, file))?.isFile(),
  );
  return (
    command.isUnderSymops ||
    command.mentions(LOADER) ||
    files.some((file) => project.read(file!).includes(LOADER))
  );
}

function runningEntry(project: Project, command: Command): Trial[] | string {
  const [entry, exec] = [entryOf(project, command), execOf(project, command)];
  if (exec && (!NODE.test(exec) || /[;&|]/.test(exec)))
    return `It runs "${exec}", which the doctor will not start.`;
  if (!entry) return "The file that it runs was not found.";
  const args = command.words
    .slice(1)
    .map(({ raw }) => raw)
    .filter((arg) => !arg.startsWith("--inspect"));
  const loadedFirst = [...command.valuesOf(...PRELOADS), ...(exec?.split(/\s+/) ?? [])];
  return [entryTrial(command.lineWith(args), entry, loadedFirst)];
}

const CALLS_BUNDLER =
  /["'](esbuild|rollup|rolldown|vite|webpack|tsup|tsdown|@rspack\/core)["'][^]*\b(build(Sync)?|context|rollup|rolldown|webpack|rspack)\s*\(|\bBun\.build\s*\(/;
const CALLS_COMPILER =
  /\b(exec|spawn|\$)\w*[(`].*\b(tsc|esbuild|vite|swc|webpack|rollup)\b|["'](@swc\/core|typescript)["']/;

/** What such a script builds matters, and not how it runs itself. */
const buildScript: Tool = {
  name: "a build script",
  role: "build",
  command: /^(node|tsx|ts-node|bun) /,
  takes(project, command) {
    const entry = entryOf(project, command);
    return !!entry && [CALLS_BUNDLER, CALLS_COMPILER].some((pattern) => pattern.test(project.read(entry)));
  },
  setUp(project, command) {
    const entry = entryOf(project, command)!;
    if (!/\bsymops\b/.test(project.read(entry)) && !command.isUnderSymops)
      project.advise(
        `In ${entry}, give the bundler or the compiler symops: see node_modules/symops/docs/stacks.md.`,
      );
  },
  trials: (project, command) =>
    /^(build|bundle|compile)/.test(command.place?.script ?? "") &&
    CALLS_BUNDLER.test(project.read(entryOf(project, command)!))
      ? [buildTrial(command.lineWith(command.argsForOneRun))]
      : "It may do more than build, so the doctor will not start it.",
};

const node: Tool = {
  name: "Node",
  role: "run",
  command: NODE,
  setUp(project, command) {
    const hasFile =
      !!pathsOf(project, command).length && !command.args.some((arg) => /^(-p|--eval|--print)$/.test(arg));
    const isInline = command.program !== "nodemon" && command.args.includes("-e");
    if (hasFile && !isInline && !hasLoader(project, command, "nodemon.json"))
      putUnderSymops(project, command);
  },
  ownOptions: (project, command) => loaderOptions(project, hasLoader(project, command)),
  trials: runningEntry,
};

const testing = (command: Command): Trial[] => [
  testTrial(command.lineWith(command.argsForOneRun), ` ${command.text}`),
];

const BUNFIG = "bunfig.toml";
const PRELOAD = 'preload = ["symops/bun"]';

const bun: Tool = {
  name: "Bun",
  role: "run",
  command: /^bun (?!build\b)/,
  implied: (project) => (project.has(BUNFIG) || project.depends("@types/bun", "bun-types")) && "bun run",
  setUp(project, command) {
    const text = project.read(BUNFIG);
    if (text.match(/^[^#\n]*symops\/bun/gm)?.length === 2 || command.mentions("symops/bun")) return;
    if (/^[^#\n]*\bpreload\b/m.test(text))
      return project.advise(
        `In ${BUNFIG}, add "symops/bun" to preload, both at the top and under [test]:\n  ${PRELOAD}`,
      );
    const lineBreak = lineBreakOf(text);
    const tests = /^\[test\].*/m;
    const rest = tests.test(text)
      ? text.replace(tests, `$&${lineBreak}${PRELOAD}`)
      : [text, "[test]", PRELOAD, ""].join(lineBreak);
    project.change(BUNFIG, PRELOAD + lineBreak + rest);
  },
  ownOptions: (project) => loaderOptions(project, project.read(BUNFIG).includes("symops/bun")),
  trials(project, command) {
    if (!command.place) return [fileTrial("bun", (file) => `bun run ./${file}`)];
    return command.args[0] === "test" ? testing(command) : runningEntry(project, command);
  },
};

const deno: Tool = {
  name: "Deno",
  role: "run",
  command: /^deno (run|test|serve)( |$)/,
  setUp(project, command) {
    if (command.mentions(LOADER)) return;
    editScript(project, command, (text, { words: [, verb] }) =>
      insert(text, verb.start + verb.raw.length, ` --preload npm:${LOADER}`),
    );
  },
  ownOptions: (project, command) => loaderOptions(project, command.mentions(LOADER)),
  trials: (project, command) =>
    command.args[0] === "test" ? testing(command) : runningEntry(project, command),
};

export const RUNTIMES: Tool[] = [buildScript, node, bun, deno];
