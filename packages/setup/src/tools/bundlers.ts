import { installedVersion } from "../../../environment/src";
import type { Project } from "../Project";
import { testVite, testVitest } from "../test-files";
import { addToScript, optionsInScript } from "./configs";
import { putBefore, runs } from "./scripts";
import type { Tool } from "./tool";

interface Bundler {
  readonly name: string;
  readonly entry: string;
  /** A dependency that shows that it is used. Bundlers that are often installed only for another tool have none. */
  readonly dependency?: string;
  /** Where its config lists plugins. */
  readonly path?: string[];
  /** Whether it writes declarations through TypeScript's API, and so must run under `symops exec`. */
  readonly writesTypes?: boolean;
}

/** The arguments for a plugin: `types` if the project has TypeScript. The other options are in symops.config.json. */
function argumentsFor(project: Project): string {
  const hasCompiler = project.depends("typescript") || installedVersion("typescript", project.root);
  return hasCompiler && project.has("tsconfig.json") ? "{ types: true }" : "";
}

function addPlugin(project: Project, { name, entry, path = ["plugins"] }: Bundler, file?: string): void {
  const args = argumentsFor(project);
  const byHand = `${path.join(".")}: [symops(${args})]`;
  if (!file)
    return project.advise(`Give ${name} a config, with:\n  import symops from "${entry}";\n  ${byHand}`);
  addToScript(project, file, {
    entry,
    name: "symops",
    byHand,
    edit: (script, local) => script.addToArray(path, `${local}(${args})`),
  });
}

function toolOf(bundler: Bundler): Tool {
  const { name, entry, dependency, writesTypes } = bundler;
  const tsconfigOf = (project: Project): string | undefined =>
    project.findConfig(`${name.toLowerCase()}.config`);
  return {
    name,
    role: "build",
    isUsed: (project) => !!tsconfigOf(project) || (!!dependency && project.depends(dependency)),
    setUp(project) {
      addPlugin(project, bundler, tsconfigOf(project));
      if (writesTypes && project.has("tsconfig.json")) putBefore(project, name, "symops exec");
    },
    ownOptions: (project) => optionsInScript(project, tsconfigOf(project), entry),
  };
}

/** Vite and Vitest both run without a config. Vitest uses Vite's if it has none, or if its own imports that. */
function viteTool(name: string, rest: Pick<Tool, "role" | "isUsed" | "test">): Tool {
  const entry = "symops/vite";
  const tsconfigOf = (project: Project): string | undefined => {
    const own = project.findConfig(`${name.toLowerCase()}.config`);
    return own && !/\bfrom\s*["']\.\/vite\.config\b/.test(project.read(own))
      ? own
      : project.findConfig("vite.config");
  };
  return {
    name,
    ...rest,
    setUp(project) {
      if (!tsconfigOf(project)) project.change("vite.config.mjs", "export default {};\n");
      addPlugin(project, { name, entry }, tsconfigOf(project));
    },
    ownOptions: (project) => optionsInScript(project, tsconfigOf(project), entry),
  };
}

const next: Tool = {
  name: "Next.js",
  role: "build",
  isUsed: (project) => project.depends("next"),
  setUp(project) {
    if (!project.findConfig("next.config")) project.change("next.config.mjs", "export default {};\n");
    const args = argumentsFor(project);
    const end = args ? `, ${args})` : ")";
    addToScript(project, project.findConfig("next.config")!, {
      entry: "symops/next",
      name: "withSymops",
      byHand: `export default withSymops(config${end};`,
      edit: (script, name) => script.wrapExport(`${name}(`, end),
    });
  },
  ownOptions: (project) => optionsInScript(project, project.findConfig("next.config"), "symops/next", 1),
};

export const BUNDLERS: Tool[] = [
  viteTool("Vite", {
    role: "build",
    isUsed: (project) => !!project.findConfig("vite.config") || runs(project, "vite"),
    test: testVite,
  }),
  viteTool("Vitest", { role: "tests", isUsed: (project) => project.depends("vitest"), test: testVitest }),
  next,
  ...[
    { name: "Rollup", entry: "symops/rollup" },
    { name: "Rolldown", entry: "symops/rolldown" },
    { name: "webpack", entry: "symops/webpack", dependency: "webpack-cli" },
    { name: "Rspack", entry: "symops/rspack", dependency: "@rspack/cli" },
    {
      name: "Rsbuild",
      entry: "symops/rspack",
      dependency: "@rsbuild/core",
      path: ["tools", "rspack", "plugins"],
    },
    { name: "tsdown", entry: "symops/rolldown", dependency: "tsdown", writesTypes: true },
    {
      name: "tsup",
      entry: "symops/esbuild",
      dependency: "tsup",
      path: ["esbuildPlugins"],
      writesTypes: true,
    },
  ].map(toolOf),
];
