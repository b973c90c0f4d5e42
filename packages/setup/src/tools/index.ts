import { configOfFolder, foldersUpFrom } from "../../../environment/src";
import { Project } from "../Project";
import type { Command } from "../scripts/Command";
import { commandsOf, impliedCommand } from "../scripts/commands";
import { NAME } from "../trial/Copy";
import { run } from "../trial/run";
import { babel, jest } from "./babel-and-jest";
import { BUNDLERS } from "./bundlers";
import { addToScript } from "./configs";
import { deploysOutput, FRAMEWORKS } from "./frameworks";
import { isIdle, servesOutput } from "./passed-over";
import { runsOutput, RUNTIMES } from "./runtimes";
import { TEST_RUNNERS } from "./test-runners";
import type { Tool } from "./tool";
import { TYPESCRIPT_TOOLS } from "./typescript";
import { VITE_TOOLS } from "./vite";

const symops: Tool = {
  name: "symops",
  role: "install",
  implied: (project) => !project.label && "",
  setUp(project) {
    if (!foldersUpFrom(project.root).some((folder) => new Project(folder).depends("symops")))
      project.advise("Add symops to the dependencies, since compiled code imports it.");
  },
};

const eslintConfigOf = (project: Project): string | undefined =>
  project.findConfig("eslint.config", "js mjs cjs ts mts cts");

const eslint: Tool = {
  name: "ESLint",
  role: "lint",
  implied: (project) =>
    !!eslintConfigOf(project) &&
    project.depends("typescript-eslint", "@typescript-eslint/parser", "eslint-config-next") &&
    "eslint",
  setUp: (project) =>
    addToScript(project, eslintConfigOf(project)!, {
      entry: "symops/eslint",
      name: "symops",
      byHand: "symops.configs.recommended, after typescript-eslint's configs",
      edit: (script, name) => script.addToExport(`${name}.configs.recommended`),
    }),
  trials: ({ sourceFolder }) => [
    {
      key: "eslint",
      claim: "typed in a test file",
      async perform(copy) {
        copy.reset();
        const { status, output } = await run(copy, `eslint --print-config ${sourceFolder}/${NAME}.ts`);
        if (status !== 0) return { started: false, output };
        return { verdict: output.includes('"symops/parser') ? "works" : "fails", started: true, output };
      },
    },
  ],
};

/** The first that matches a command has it. */
const TOOLS: Tool[] = [
  symops,
  ...TYPESCRIPT_TOOLS,
  ...VITE_TOOLS,
  ...FRAMEWORKS,
  ...BUNDLERS,
  babel,
  jest,
  ...TEST_RUNNERS,
  ...RUNTIMES,
  eslint,
];

/** A command of a package's, with the tool that it starts: none that is known, or one that only runs a build's output. */
export interface Use {
  readonly project: Project;
  readonly command: Command;
  readonly tool: Tool | "output" | undefined;
}

export type ToolUse = Use & { readonly tool: Tool };

export const isToolUse = (use: Use): use is ToolUse => typeof use.tool === "object";

function toolOf(project: Project, command: Command): Use["tool"] {
  if (servesOutput(command) || runsOutput(project, command) || deploysOutput(project, command))
    return "output";
  return TOOLS.find((tool) => tool.command?.test(command.text) && (tool.takes?.(project, command) ?? true));
}

/** The commands of a package's scripts that touch the user's code, and the tools that only its files imply. */
export function usesOf(project: Project): Use[] {
  const ignored = configOfFolder(project.root)?.ignoreScripts ?? [];
  const scripted = Object.entries(project.manifest.scripts ?? {})
    // People write comments under such names.
    .filter(([script, text]) => typeof text === "string" && !script.startsWith("//"))
    .flatMap(([script]) => commandsOf(project, script))
    .filter((command) => !isIdle(command))
    .map((command) => ({ project, command, tool: toolOf(project, command) }));
  const implied = TOOLS.flatMap((tool) => {
    const line = scripted.every((use) => use.tool !== tool) && tool.implied?.(project);
    return typeof line === "string" ? { project, command: impliedCommand(project, line), tool } : [];
  });
  return [...implied, ...scripted.filter(({ command }) => !ignored.includes(command.place!.script))];
}

/** Whether a use writes JavaScript that something else runs. */
export function builds({ project, command, tool }: ToolUse): boolean {
  return tool.role === "build" || !!tool.emits?.(project, command);
}

/** Whether something compiles operators, once these are set up. */
export function compilesAny(uses: readonly Use[]): boolean {
  return uses
    .filter(isToolUse)
    .some(
      (use) => !use.tool.isClosed && (builds(use) || use.tool.role === "run" || use.tool.role === "tests"),
    );
}

export const NO_HOST =
  "No tool that builds or runs this project's code was found. To set one up by hand, see node_modules/symops/docs/stacks.md.";
