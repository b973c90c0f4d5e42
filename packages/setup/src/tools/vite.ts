import { posix } from "node:path";
import type { Project } from "../Project";
import type { Command } from "../scripts/Command";
import { buildTrial, markFor } from "../trial/building";
import { NAME } from "../trial/Copy";
import { fileTrial, testTrial } from "../trial/running";
import type { Trial } from "../trial/trial";
import { buildLine, configNamed, withPlugin } from "./plugins";
import type { Tool } from "./tool";

const entry = "symops/vite";

/** `vite app` and `vite build app` read their config in that folder. */
function rootOf(project: Project, { args }: Command): string {
  const [first] = /^(dev|serve|build)$/.test(args[0]) ? args.slice(1) : args;
  return first && !first.startsWith("-") && project.has(first) ? first : ".";
}

const viteConfigOf = (project: Project, command: Command): string | undefined =>
  configNamed(posix.join(rootOf(project, command), "vite.config"))(project, command);

/** Vitest uses Vite's config if it has none, or if its own imports that. */
function vitestConfigOf(project: Project, command: Command): string | undefined {
  const own = configNamed("vitest.config", "ts mts cts js mjs cjs")(project, command);
  const base = own && /\bfrom\s*["']\.\/(vite(?:st)?\.config)\b/.exec(project.read(own))?.[1];
  return (
    (base && project.findConfig(base)) || (own ?? project.findConfig("vite.config", "ts mts cts js mjs cjs"))
  );
}

/** The API starts the same server as the command, and lets us ask it for one file. */
const SERVE = `import { createServer } from "vite";
const server = await createServer({
  ...SETTINGS,
  logLevel: "silent",
  server: { middlewareMode: true, ws: false, hmr: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
const { code } = await server.transformRequest(FILE);
console.log(code.includes("$add") ? "operators:works" : "operators:fails");
process.exit();`;

function serverTrial(project: Project, command: Command): Trial {
  const settings = {
    root: rootOf(project, command),
    configFile: command.valuesOf("-c", "--config")[0],
    mode: command.valuesOf("-m", "--mode")[0],
  };
  const line = command.lineWith([".serve.mjs"], "node");
  return fileTrial(JSON.stringify([line, settings]), (file, copy) => {
    const path = JSON.stringify(posix.join("/@fs", copy.root.replaceAll("\\", "/"), file));
    copy.write(
      ".serve.mjs",
      SERVE.replace("SETTINGS", () => JSON.stringify(settings)).replace("FILE", () => path),
    );
    return line;
  });
}

const vite: Tool = {
  ...withPlugin({ name: "Vite", entry, configOf: viteConfigOf, newConfig: "vite.config.mjs" }),
  role: "build",
  command: /^(vite( (?!preview|optimize)|$)|react-router (build|dev)( |$))/,
  implied: (project) => !!project.findConfig("vite.config") && "vite",
  trials(project, command) {
    if (command.program === "vite" && command.args[0] !== "build") return [serverTrial(project, command)];
    const page = `src/routes/${NAME}/+page`;
    const files = project.depends("@sveltejs/kit")
      ? { [`${page}.svelte`]: "", [`${page}.js`]: `export {};${markFor(`${page}.js`)}` }
      : undefined;
    return [
      buildTrial(buildLine(command, "build", "-c", "--config"), { files }),
      serverTrial(project, command),
    ];
  },
};

const vitest: Tool = {
  // A vite.config would look as if it were the build's too.
  ...withPlugin({ name: "Vitest", entry, configOf: vitestConfigOf, newConfig: "vitest.config.mjs" }),
  role: "tests",
  command: /^vitest( |$)/,
  implied: (project) =>
    (!!project.findConfig("vitest.config") ||
      (project.depends("vitest") && !project.manifest.workspaces && !project.has("nx.json"))) &&
    "vitest",
  trials(project, command) {
    const args = command.argsForOneRun.filter(
      (arg) => !/^(run|watch|dev|--run|--coverage|--no-file-parallelism)$/.test(arg),
    );
    const config = configNamed("vitest.config")(project, command) ?? vitestConfigOf(project, command);
    const line = command.lineWith(["run", ...args, "--coverage.enabled=false", "--reporter=default"]);
    return [testTrial(line, config ? project.read(config) : "")];
  },
};

export const VITE_TOOLS: Tool[] = [vite, vitest];
