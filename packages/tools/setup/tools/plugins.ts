// What the tools that take a bundler's plugin have in common.
import { installedVersion } from "../../../system";
import type { Project } from "../Project";
import type { Command } from "../scripts/Command";
import { babelHasSymops } from "./babel-and-jest";
import { addToScript, optionsInScript } from "./configs";
import { importsOf } from "./imports";
import type { Tool } from "./tool";
import { refersToGenerated } from "./tsconfigs";

export interface Pluggable {
  readonly name: string;
  readonly entry: string;
  /** The config that a command reads. */
  configOf(project: Project, command: Command): string | undefined;
  /** The config to make if there is none. Without it, the user is told. */
  readonly newConfig?: string;
  /** Where the config lists plugins. Of several places, those count whose first key it has. */
  readonly paths?: readonly (readonly string[])[];
}

/** The config that a flag names, or else the first that the tool finds by itself. */
export function configNamed(stem: string, extensions?: string): Pluggable["configOf"] {
  return (project, command) =>
    command.valuesOf("-c", "--config").find((file) => /\.[cm]?[jt]s$/.test(file) && project.has(file)) ??
    project.findConfig(stem, extensions);
}

/** The arguments for a plugin: `types` if the project has TypeScript. The other options are in symops.config.json. */
export function argumentsFor(project: Project): string {
  const hasCompiler = project.depends("typescript") || installedVersion("typescript", project.root);
  return hasCompiler && project.has("tsconfig.json") && !refersToGenerated(project) ? "{ types: true }" : "";
}

/** Whether a config that lacks the bundler's plugin hands files to a compiler that has symops. That leaves a doubt. */
function hasOtherWayIn(project: Project, file: string, entry: string): boolean {
  const { scripts } = importsOf(project, file);
  const mentions = (pattern: RegExp): boolean => scripts.some((script) => script.mentions(pattern));
  if (scripts.some((script) => script.uses(entry))) return false;
  const usesBabel = mentions(/^symops\/babel$/) || (mentions(/babel/i) && babelHasSymops(project));
  const compiler = usesBabel ? "Babel" : mentions(/^(symops\/transpile|ts-patch\/compiler)$/) && "TypeScript";
  if (compiler) project.doubt(`Only the files that ${file} hands to ${compiler} get symops.`);
  return !!compiler;
}

export function withPlugin({
  name,
  entry,
  configOf,
  newConfig,
  paths = [["plugins"]],
}: Pluggable): Pick<Required<Tool>, "name" | "setUp" | "ownOptions"> {
  return {
    name,
    setUp(project, command) {
      const found = configOf(project, command);
      if (found && hasOtherWayIn(project, found, entry)) return;
      if (newConfig && !found) project.change(newConfig, "export default {};\n");
      const [file, args] = [configOf(project, command), argumentsFor(project)];
      const byHand = paths.map((path) => `${path.join(".")}: [symops(${args})]`).join("\n  ");
      if (!file)
        return project.advise(`Give ${name} a config, with:\n  import symops from "${entry}";\n  ${byHand}`);
      addToScript(project, file, {
        entry,
        name: "symops",
        byHand,
        edit: (script, local) =>
          paths.length > 1
            ? script.addToEach(paths, `${local}(${args})`)
            : script.addToArray(paths[0], `${local}(${args})`),
      });
    },
    ownOptions: (project, command) => optionsInScript(project, configOf(project, command), entry),
  };
}
