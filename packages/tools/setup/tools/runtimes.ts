// The programs that run a file of the user's.
import { join, posix } from "node:path";
import { statsOf } from "../../../system";
import { insert, lineBreakOf } from "../edit/insert";
import { MANIFEST, type Project } from "../Project";
import type { Command } from "../scripts/Command";
import { editScript, putUnderSymops } from "../scripts/commands";
import { babelHasSymops } from "./babel-and-jest";
import { importsOf } from "./imports";
import { isOutput } from "./passed-over";
import { type OwnOptions, STACKS, type Tool } from "./tool";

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

/** A loader has no options of its own, so it follows the config. */
export function loaderOptions(isSetUp: boolean): OwnOptions[] {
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

/** Whether a command loads a module first: by its own words, by a file that those name, or by `config`. */
function preloads(project: Project, command: Command, module: string, config?: string): boolean {
  const files = [...command.valuesOf(...PRELOADS), config].filter(
    (file) => file && statsOf(join(project.root, file))?.isFile(),
  );
  return command.mentions(module) || files.some((file) => project.read(file!).includes(module));
}

export function hasLoader(project: Project, command: Command, config?: string): boolean {
  return command.isUnderSymops || preloads(project, command, LOADER, config);
}

/** Gives the loader to a command that lacks it, unless Babel compiles its files as they are required. */
export function addLoader(project: Project, command: Command, config?: string): void {
  if (preloads(project, command, "@babel/register", config) && babelHasSymops(project))
    project.doubt("Only the files that @babel/register takes get symops.");
  else putUnderSymops(project, command);
}

/** Matches a script that calls one of these packages to build. */
const calling = (packages: string): RegExp =>
  new RegExp(
    String.raw`["'](${packages})["'][^]*\b(build(Sync)?|context|rollup|rolldown|webpack|rspack)\s*\(`,
  );
/** These get their plugins from the script alone. */
const PLAIN_BUNDLERS = [calling("esbuild|rollup|rolldown|webpack|@rspack/core"), /\bBun\.build\s*\(/];
/** These read a config too, or may not compile at all. */
const OTHER_COMPILERS = [
  calling("vite|tsup|tsdown"),
  /\b(exec|spawn|\$)\w*[(`].*\b(tsc|esbuild|vite|swc|webpack|rollup)\b|["'](@swc\/core|typescript)["']/,
];

/** An entry point of ours that compiles, or our command. */
const OUR_HOST =
  /^symops\/(esbuild|rollup|rolldown|vite|webpack|rspack|bun|babel|transpile)$|\bsymops (tsc|exec)\b/;

/** What such a script builds matters, and not how it runs itself. */
const buildScript: Tool = {
  name: "a build script",
  role: "build",
  command: /^(node|tsx|ts-node|bun) /,
  takes(project, command) {
    const entry = entryOf(project, command);
    return (
      !!entry && [...PLAIN_BUNDLERS, ...OTHER_COMPILERS].some((pattern) => pattern.test(project.read(entry)))
    );
  },
  setUp(project, command) {
    const entry = entryOf(project, command)!;
    const { scripts, unread } = importsOf(project, entry);
    if (scripts.some((script) => script.mentions(OUR_HOST))) return;
    const cure = `In ${entry}, give the bundler or the compiler symops: see ${STACKS}.`;
    const isKnown =
      !unread.length &&
      !babelHasSymops(project) &&
      PLAIN_BUNDLERS.some((each) => each.test(project.read(entry)));
    if (isKnown) project.advise(cure);
    else project.doubt(`What ${entry} starts may have symops. If it does not:\n${cure}`);
  },
};

const node: Tool = {
  name: "Node",
  role: "run",
  command: NODE,
  setUp(project, command) {
    const isInline = (arg: string): boolean =>
      /^(-p|--eval|--print)$/.test(arg) || (arg === "-e" && command.program !== "nodemon");
    const runsFiles = pathsOf(project, command).length > 0 || command.args.includes("--test");
    if (hasLoader(project, command, "nodemon.json")) return;
    if (runsFiles && !command.args.some(isInline)) addLoader(project, command, "nodemon.json");
    else project.doubt("It names no file, and may load some of yours.");
  },
  ownOptions: (project, command) => loaderOptions(hasLoader(project, command)),
};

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
  ownOptions: (project) => loaderOptions(project.read(BUNFIG).includes("symops/bun")),
};

const deno: Tool = {
  name: "Deno",
  role: "run",
  command: /^deno (run|test|serve)( |$)/,
  setUp(project, command) {
    if (command.mentions(LOADER)) return;
    editScript(project, command, (text, now) => {
      const [, verb] = now.words;
      return now.mentions(LOADER)
        ? text
        : insert(text, verb.start + verb.raw.length, ` --preload npm:${LOADER}`);
    });
  },
  ownOptions: (_, command) => loaderOptions(command.mentions(LOADER)),
};

export const RUNTIMES: Tool[] = [buildScript, node, bun, deno];
