import type { Project } from "../Project";
import { testEslint } from "../test-files";
import { babel, jest } from "./babel-and-jest";
import { BUNDLERS } from "./bundlers";
import { addToScript } from "./configs";
import { RUNTIMES } from "./runtimes";
import { runs } from "./scripts";
import type { Tool } from "./tool";
import { TYPESCRIPT_TOOLS } from "./typescript";

const symops: Tool = {
  name: "symops",
  role: "install",
  isUsed: () => true,
  setUp(project) {
    if (!project.depends("symops"))
      project.advise("Add symops to the dependencies, since compiled code imports it.");
  },
};

const eslint: Tool = {
  name: "ESLint",
  role: "lint",
  isUsed: (project) =>
    !!project.findConfig("eslint.config") &&
    project.depends("typescript-eslint", "@typescript-eslint/parser", "eslint-config-next"),
  setUp: (project) =>
    addToScript(project, project.findConfig("eslint.config")!, {
      entry: "symops/eslint",
      name: "symops",
      byHand: "symops.configs.recommended, after typescript-eslint's configs",
      edit: (script, name) => script.addToExport(`${name}.configs.recommended`),
    }),
  test: testEslint,
};

/** The commands that compile or run code with no config that could be edited, and what to do for each. */
const BY_HAND = {
  esbuild:
    'esbuild\'s command takes no plugins. Call its build() from a script, with the plugin of "symops/esbuild".',
  "bun build": 'bun build takes no plugins. Call Bun.build() from a script, with the plugin of "symops/bun".',
  swc: "SWC's command takes no plugins in JavaScript. Build with symops tsc, or with a bundler.",
  "ts-node": "Run tsx --import symops/register in place of ts-node.",
};

const byHand = Object.entries(BY_HAND).map(([name, advice]): Tool => ({
  name,
  role: "build",
  isUsed: (project) => runs(project, name),
  setUp: (project) => project.advise(advice),
}));

const TOOLS: Tool[] = [symops, ...TYPESCRIPT_TOOLS, ...BUNDLERS, babel, jest, ...RUNTIMES, ...byHand, eslint];

/** Whether the project has something that compiles operators, once these tools are set up. */
export function compilesAny(project: Project, tools: readonly Tool[]): boolean {
  return tools.some((tool) => tool.role === "build" || tool.role === "run" || tool.emits?.(project));
}

export const NO_HOST =
  "No tool that builds or runs this project's code was found. To set one up by hand, see node_modules/symops/docs/stacks.md.";

export function toolsOf(project: Project): Tool[] {
  return TOOLS.filter((tool) => tool.isUsed(project));
}
