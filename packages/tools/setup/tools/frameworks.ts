import { posix } from "node:path";
import type { Project } from "../Project";
import type { Command } from "../scripts/Command";
import { putUnderSymops } from "../scripts/commands";
import { babel, babelHasSymops } from "./babel-and-jest";
import { addToScript, optionsInScript } from "./configs";
import { isOutput } from "./passed-over";
import { argumentsFor, configNamed, withPlugin } from "./plugins";
import type { Tool } from "./tool";
import { optionsIn, tsconfigsOf } from "./tsconfigs";

/** The first word after the verb, if it is not a flag: an app or a folder. */
const subjectOf = ({ args }: Command): string[] => args.slice(1, 2).filter((arg) => !arg.startsWith("-"));

const nextStem = (command: Command): string => posix.join(...subjectOf(command), "next.config");

const next: Tool = {
  name: "Next.js",
  role: "build",
  command: /^next( (dev|build)\b| -|$)/,
  implied: (project) => project.depends("next") && !project.has("nx.json") && "next build",
  setUp(project, command) {
    const stem = nextStem(command);
    if (babelHasSymops(project) && !next.ownOptions!(project, command).length)
      return project.doubt("Only the files that Next.js hands to Babel get symops.");
    if (!project.findConfig(stem)) project.change(`${stem}.mjs`, "export default {};\n");
    const args = argumentsFor(project);
    const end = args ? `, ${args})` : ")";
    addToScript(project, project.findConfig(stem)!, {
      entry: "symops/next",
      name: "withSymops",
      byHand: `export default withSymops(config${end};`,
      edit: (script, name) => script.wrapExport(`${name}(`, end),
    });
  },
  ownOptions: (project, command) =>
    optionsInScript(project, project.findConfig(nextStem(command)), "symops/next", 1),
};

const NUXT = "symops/nuxt";
const nuxtConfigOf = (project: Project): string | undefined =>
  project.findConfig("nuxt.config", "js ts mjs cjs mts cts");

const nuxt: Tool = {
  name: "Nuxt",
  role: "build",
  command: /^nux[ti]( (dev|build|generate)\b|$)/,
  implied: (project) => !!nuxtConfigOf(project) && "nuxt build",
  setUp(project) {
    if (!nuxtConfigOf(project)) project.change("nuxt.config.ts", "export default defineNuxtConfig({});\n");
    addToScript(project, nuxtConfigOf(project)!, {
      entry: NUXT,
      byHand: `modules: ["${NUXT}"]`,
      edit: (script) => script.addToArray(["modules"], `"${NUXT}"`),
    });
  },
  ownOptions: (project) => optionsInScript(project, nuxtConfigOf(project), NUXT),
};

const astro: Tool = {
  ...withPlugin({
    name: "Astro",
    entry: "symops/vite",
    configOf: configNamed("astro.config", "mjs js ts mts"),
    newConfig: "astro.config.mjs",
    paths: [["vite", "plugins"]],
  }),
  role: "build",
  command: /^astro (dev|build)\b/,
  implied: (project) => !!project.findConfig("astro.config") && "astro build",
};

const electronVite: Tool = {
  ...withPlugin({
    name: "electron-vite",
    entry: "symops/vite",
    configOf: configNamed("electron.vite.config", "js ts mjs cjs mts cts"),
    paths: ["main", "preload", "renderer"].map((part) => [part, "plugins"]),
  }),
  role: "build",
  command: /^electron-vite( |$)/,
};

const expo: Tool = {
  name: "Expo",
  role: "build",
  command: /^expo (start|export|run:\w+)( |$)/,
  implied: (project) => project.depends("expo") && "expo export",
  setUp: (project) => babel.setUp(project),
  ownOptions: (project) => babel.ownOptions(project),
};

const nest: Tool = {
  name: "NestJS",
  role: "build",
  command: /^nest (build|start)\b/,
  setUp: putUnderSymops,
};

const angular: Tool = {
  name: "Angular",
  role: "build",
  command: /^ng (build|serve)\b/,
  setUp(project, command) {
    putUnderSymops(project, command);
    for (const file of tsconfigsOf(project)) {
      if (optionsIn(project, file).isolatedModules)
        project.changeJson(file, ["compilerOptions", "isolatedModules"], false);
    }
  },
};

const WRANGLER = /^wrangler (dev|deploy|versions upload)( |$)/;

/** Whether Wrangler is given what another tool has built. */
export function deploysOutput(project: Project, command: Command): boolean {
  if (!WRANGLER.test(command.text))
    return /^wrangler pages (dev|deploy)/.test(command.text) && !project.has("functions");
  const file = command.valuesOf("-c", "--config")[0] ?? project.findConfig("wrangler", "json jsonc toml");
  const main = file && /^\s*\{?\s*"?main"?\s*[:=]\s*["'](.*?)["']/m.exec(project.read(file))?.[1];
  return project.depends("@cloudflare/vite-plugin") || (!!main && isOutput(project, main));
}

const wrangler: Tool = {
  name: "Wrangler",
  role: "build",
  command: WRANGLER,
  setUp: putUnderSymops,
};

export const FRAMEWORKS: Tool[] = [next, nuxt, astro, electronVite, expo, nest, angular, wrangler];
