// The test runners that load files with Node itself.
import type { Project } from "../Project";
import type { Command } from "../scripts/Command";
import { addLoader, hasLoader, LOADER, loaderOptions } from "./runtimes";
import type { Tool } from "./tool";

interface Runner {
  readonly name: string;
  readonly command: RegExp;
  /** Its config, without the extension, and its field in package.json. */
  readonly config: readonly [stem: string, field: string];
}

function toolOf({ name, command: pattern, config }: Runner): Tool {
  const configOf = (project: Project, command: Command): string | undefined =>
    command.valuesOf("--config")[0] ?? project.findConfig(config[0], "ts js cjs mjs json jsonc yml yaml");
  const fieldOf = (project: Project): string => JSON.stringify(project.manifest[config[1]] ?? "");
  const isSetUp = (project: Project, command: Command): boolean =>
    hasLoader(project, command, configOf(project, command)) || fieldOf(project).includes(LOADER);
  return {
    name,
    role: "tests",
    command: pattern,
    setUp(project, command) {
      if (!isSetUp(project, command)) addLoader(project, command, configOf(project, command));
    },
    ownOptions: (project, command) => loaderOptions(isSetUp(project, command)),
  };
}

export const TEST_RUNNERS: Tool[] = [
  toolOf({ name: "Mocha", command: /^_?mocha( |$)/, config: [".mocharc", "mocha"] }),
  toolOf({ name: "AVA", command: /^ava( |$)/, config: ["ava.config", "ava"] }),
  toolOf({
    name: "Playwright",
    command: /^playwright test( |$)/,
    config: ["playwright.config", ""],
  }),
];
