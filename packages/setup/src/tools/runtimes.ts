import { lineBreakOf } from "../edit/insert";
import { setJson } from "../edit/json";
import { probeBun } from "../probes";
import { MANIFEST, type Project } from "../Project";
import { optionsOf } from "./options";
import { putAfter, runs } from "./scripts";
import type { Tool } from "./tool";

/** The loaders have no config but this field. */
function addOptions(project: Project): void {
  if (!project.manifest.symops)
    project.changeJson(MANIFEST, (text) => setJson(text, ["symops"], optionsOf(project)));
}

/** What follows `node` where it runs the user's sources: not a folder of output, an installed package or a helper script. */
const SOURCES = String.raw`(?:[^;&|]* )?(?:--test\b|(?!(?:\./)?(?:dist|build|out|lib|node_modules|scripts|\.\w+)/)[\w./][^\s;&|]*\.[cm]?[jt]sx?\b|\.(?:\s|$))`;
const COMMANDS = ["node", "tsx watch", "tsx(?! watch)"];

export const node: Tool = {
  name: "Node",
  role: "run",
  isUsed: (project) => COMMANDS.some((command) => runs(project, `${command}(?= ${SOURCES})`)),
  setUp(project) {
    for (const command of COMMANDS) putAfter(project, command, "--import symops/register", SOURCES);
    addOptions(project);
  },
};

export const mocha: Tool = {
  name: "Mocha",
  role: "tests",
  isUsed: (project) => runs(project, "mocha"),
  setUp(project) {
    putAfter(project, "mocha", "--import symops/register");
    addOptions(project);
  },
};

const BUNFIG = "bunfig.toml";
const PRELOAD = 'preload = ["symops/bun"]';

export const bun: Tool = {
  name: "Bun",
  role: "run",
  isUsed: (project) =>
    project.has(BUNFIG) || project.depends("@types/bun", "bun-types") || runs(project, "bun test"),
  setUp(project) {
    addOptions(project);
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
  probe: probeBun,
};

export const deno: Tool = {
  name: "Deno",
  role: "run",
  isUsed: (project) => runs(project, "deno (?:run|test|serve)"),
  setUp(project) {
    putAfter(project, "deno (?:run|test|serve)", "--preload npm:symops/register");
    addOptions(project);
  },
};
