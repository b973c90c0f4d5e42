import { probeVite, probeVitest } from "../probes";
import type { Project } from "../Project";
import { addToScript } from "./configs";
import { bundlerOptionsOf, printCode } from "./options";
import { putBefore, runs } from "./scripts";
import type { Tool } from "./tool";

interface Bundler {
  readonly name: string;
  /** The packages of which one shows that it is used. */
  readonly packages: string[];
  /** Its config's name, without the extension. */
  readonly stem: string;
  readonly entry: string;
  /** Where the config lists plugins. */
  readonly path?: string[];
}

const importOf = (entry: string): string => `import symops from "${entry}";`;

function addPlugin(
  project: Project,
  { stem, entry, path = ["plugins"] }: Bundler,
  file = project.findConfig(stem),
): void {
  const options = printCode(bundlerOptionsOf(project));
  const byHand = `${path.join(".")}: [symops(${options})]`;
  if (!file)
    return project.advise(`Give ${stem.split(".")[0]} a config, with:\n  ${importOf(entry)}\n  ${byHand}`);
  addToScript(project, file, {
    entry,
    name: "symops",
    byHand,
    edit: (script, name) => script.addToArray(path, `${name}(${options})`),
  });
}

function toolOf(bundler: Bundler, changes: Partial<Tool> = {}): Tool {
  return {
    name: bundler.name,
    role: "build",
    isUsed: (project) => !!project.findConfig(bundler.stem) || project.depends(...bundler.packages),
    setUp: (project) => addPlugin(project, bundler),
    ...changes,
  };
}

/** These are often installed only for another tool, so without a config they are taken to be. */
const configured = (name: string, stem: string, entry: string): Bundler => ({
  name,
  packages: [],
  stem,
  entry,
});

const VITE: Bundler = { name: "Vite", packages: [], stem: "vite.config", entry: "symops/vite" };

/** Vitest reads Vite's config if it has none of its own, and neither of them needs one. */
function setUpVite(project: Project, stem: string): void {
  if (!project.findConfig(stem) && !project.findConfig(VITE.stem))
    project.change(`${VITE.stem}.mjs`, "export default {};\n");
  const own = project.findConfig(stem);
  const takesVites = !own || /\bfrom\s*["']\.\/vite\.config\b/.test(project.read(own));
  addPlugin(project, VITE, takesVites ? project.findConfig(VITE.stem) : own);
}

/** A bundler of libraries, whose declarations come from TypeScript's API. */
function libraryBundler(bundler: Bundler): Tool {
  return toolOf(bundler, {
    setUp(project) {
      addPlugin(project, bundler);
      if (project.has("tsconfig.json")) putBefore(project, bundler.name, "symops exec");
    },
  });
}

const next: Tool = {
  name: "Next.js",
  role: "build",
  isUsed: (project) => project.depends("next"),
  setUp(project) {
    if (!project.findConfig("next.config")) project.change("next.config.mjs", "export default {};\n");
    const options = printCode(bundlerOptionsOf(project));
    addToScript(project, project.findConfig("next.config")!, {
      entry: "symops/next",
      name: "withSymops",
      byHand: `export default withSymops(config, ${options});`,
      edit: (script, name) => script.wrapExport(`${name}(`, `, ${options})`),
    });
  },
};

export const BUNDLERS: Tool[] = [
  toolOf(VITE, {
    isUsed: (project) => !!project.findConfig(VITE.stem) || runs(project, "vite"),
    setUp: (project) => setUpVite(project, VITE.stem),
    probe: probeVite,
  }),
  {
    name: "Vitest",
    role: "tests",
    isUsed: (project) => project.depends("vitest"),
    setUp: (project) => setUpVite(project, "vitest.config"),
    probe: probeVitest,
  },
  next,
  toolOf(configured("Rollup", "rollup.config", "symops/rollup")),
  toolOf(configured("Rolldown", "rolldown.config", "symops/rolldown")),
  toolOf({ name: "webpack", packages: ["webpack-cli"], stem: "webpack.config", entry: "symops/webpack" }),
  toolOf({ name: "Rspack", packages: ["@rspack/cli"], stem: "rspack.config", entry: "symops/rspack" }),
  toolOf({
    name: "Rsbuild",
    packages: ["@rsbuild/core"],
    stem: "rsbuild.config",
    entry: "symops/rspack",
    path: ["tools", "rspack", "plugins"],
  }),
  libraryBundler({ name: "tsdown", packages: ["tsdown"], stem: "tsdown.config", entry: "symops/rolldown" }),
  libraryBundler({
    name: "tsup",
    packages: ["tsup"],
    stem: "tsup.config",
    entry: "symops/esbuild",
    path: ["esbuildPlugins"],
  }),
];
