import { configOfFolder } from "../../../system";
import type { Project } from "../Project";
import type { Command } from "../scripts/Command";
import { commandsOf, impliedCommand } from "../scripts/commands";
import { isWorkspace } from "../workspace";
import { babel, babelHasSymops, jest } from "./babel-and-jest";
import { BUNDLERS } from "./bundlers";
import { addToScript } from "./configs";
import { runtime, VERSIONS } from "./dependencies";
import { deploysOutput, FRAMEWORKS } from "./frameworks";
import { isIdle, isOutput, servesOutput } from "./passed-over";
import { runsOutput, RUNTIMES } from "./runtimes";
import { TEST_RUNNERS } from "./test-runners";
import { STACKS, type Tool } from "./tool";
import { TYPESCRIPT_TOOLS } from "./typescript";
import { VITE_TOOLS } from "./vite";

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
};

/** The first that matches a command has it. */
const TOOLS: Tool[] = [
  ...VERSIONS,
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
  const tool = TOOLS.find(
    (each) => each.command?.test(command.text) && (each.takes?.(project, command) ?? true),
  );
  // tsc && esbuild dist/main.js --bundle
  const entry = tool?.isClosed && command.args.find((arg) => /^[^-].*\.[cm]?[jt]sx?$/.test(arg));
  return entry && isOutput(project, entry) ? "output" : tool;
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
  const uses = [...implied, ...scripted.filter(({ command }) => !ignored.includes(command.place!.script))];
  // The root of a workspace may hold nothing but the settings that its packages share.
  const hasCode = uses
    .filter(isToolUse)
    .some((use) => compiles(use) || (use.tool.role !== "install" && !isWorkspace(project)));
  return hasCode ? [{ project, command: impliedCommand(project, ""), tool: runtime }, ...uses] : uses;
}

/** Whether a use writes JavaScript that something else runs. */
export function builds({ project, command, tool }: ToolUse): boolean {
  return tool.role === "build" || !!tool.emits?.(project, command);
}

function compiles(use: ToolUse): boolean {
  return builds(use) || use.tool.role === "run" || use.tool.role === "tests";
}

/** Whether any of these builds or runs code, or may. */
export function mayCompile(uses: readonly Use[]): boolean {
  return uses.some((use) => !use.tool || (isToolUse(use) && compiles(use)));
}

export const NO_HOST = `No tool that builds or runs this project's code was found. To set one up by hand, see ${STACKS}.`;

/**
 * The commands that build a package, if symops has no way into any of them. Such a package is left as it is: with
 * types that allowed operators, and a build that left them alone, it would be worse off.
 */
export function closedBuildsOf(uses: readonly Use[]): Use[] {
  const isClosed = (use: Use): boolean => {
    if (isToolUse(use)) return !!use.tool.isClosed;
    const { tool, command, project } = use;
    const isUnknownBuild =
      !tool && !!command.program && /^(build|bundle|compile)\b/.test(command.place!.script);
    return isUnknownBuild && !command.isUnderSymops && !babelHasSymops(project);
  };
  const isOpen = (use: ToolUse): boolean => builds(use) && !isClosed(use) && !!use.command.place;
  return uses.filter(isToolUse).some(isOpen) ? [] : uses.filter(isClosed);
}
