import { posix } from "node:path";
import type { Project } from "../Project";
import type { Command } from "../scripts/Command";
import { configNamed, withPlugin } from "./plugins";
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

const vite: Tool = {
  ...withPlugin({ name: "Vite", entry, configOf: viteConfigOf, newConfig: "vite.config.mjs" }),
  role: "build",
  command: /^(vite( (?!preview|optimize)|$)|react-router (build|dev)( |$))/,
  implied: (project) => !!project.findConfig("vite.config") && "vite",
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
};

export const VITE_TOOLS: Tool[] = [vite, vitest];
