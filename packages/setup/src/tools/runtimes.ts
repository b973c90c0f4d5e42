import { join, relative } from "node:path";
import { foldersUpFrom, withSlashes } from "../../../environment/src";
import { lineBreakOf } from "../edit/insert";
import { MANIFEST, type Project } from "../Project";
import { testBun } from "../test-files";
import { putAfter, runs } from "./scripts";
import type { OwnOptions, Tool } from "./tool";

/** A loader's own options are the "symops" field of the nearest package.json that has one. */
function loaderOptions(project: Project, isSetUp: boolean): OwnOptions[] {
  for (const folder of foldersUpFrom(project.root)) {
    const file = withSlashes(relative(project.root, join(folder, MANIFEST)));
    const { symops } = project.readJson<{ symops?: object }>(file);
    if (symops) return [{ ...symops, file }];
  }
  return isSetUp ? [{ file: MANIFEST }] : [];
}

/** A tool that loads symops when `flag` follows its command. `command` is a pattern. */
function withLoader(
  name: string,
  role: Tool["role"],
  command: string,
  flag = "--import symops/register",
): Tool {
  return {
    name,
    role,
    isUsed: (project) => runs(project, command),
    setUp: (project) => putAfter(project, command, flag),
    ownOptions: (project) => loaderOptions(project, runs(project, `${command}[^;&|]*symops/register`)),
  };
}

/** What follows `node` where it runs the user's sources: not a folder of output, an installed package or a helper script. */
const SOURCES = String.raw`(?:[^;&|]* )?(?:--test\b|(?!(?:\./)?(?:dist|build|out|lib|node_modules|scripts|\.\w+)/)[\w./][^\s;&|]*\.[cm]?[jt]sx?\b|\.(?:\s|$))`;
const NODE = `(?:node|tsx watch|tsx(?! watch))(?= ${SOURCES})`;

const BUNFIG = "bunfig.toml";
const PRELOAD = 'preload = ["symops/bun"]';

const bun: Tool = {
  name: "Bun",
  role: "run",
  isUsed: (project) =>
    project.has(BUNFIG) || project.depends("@types/bun", "bun-types") || runs(project, "bun test"),
  setUp(project) {
    const text = project.read(BUNFIG);
    if (text.match(/^[^#\n]*symops\/bun/gm)?.length === 2) return;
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
  test: testBun,
};

export const RUNTIMES: Tool[] = [
  withLoader("Node", "run", NODE),
  withLoader("Mocha", "tests", "mocha"),
  bun,
  withLoader("Deno", "run", "deno (?:run|test|serve)", "--preload npm:symops/register"),
];
