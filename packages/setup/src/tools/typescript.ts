import { posix } from "node:path";
import { installedVersion, isSupported } from "../../../environment/src";
import { entriesOf, isOurs } from "../../../project/src";
import { appendJson } from "../edit/json";
import { MANIFEST, type Project } from "../Project";
import type { Command } from "../scripts/Command";
import { putUnderSymops } from "../scripts/commands";
import { buildTrial } from "../trial/building";
import { typesTrial } from "../trial/checking";
import type { Tool } from "./tool";
import { hasOwnPlugins, optionsIn, tsconfigsOf } from "./tsconfigs";

/** These see overloaded types only through the API of 5.9 and 6. */
const NEED_THE_OLD_API = [
  "vue-tsc",
  "svelte-check",
  "tsdown",
  "tsup",
  "ts-patch",
  "@angular/build",
  "@nestjs/cli",
  "@astrojs/check",
  "ts-jest",
  "ts-node",
];
const RANGES = { 5: "~5.9.3", 6: "~6.0.3", 7: "~7.1.2" };

/** The version that is installed, or else the least that package.json allows. */
function versionOf(project: Project): string | undefined {
  const { dependencies, devDependencies } = project.manifest;
  const range = devDependencies?.typescript ?? dependencies?.typescript;
  return installedVersion("typescript", project.root) ?? range?.match(/\d[\d.]*/)?.[0];
}

/** The major version that the project is to have. */
function majorFor(project: Project): keyof typeof RANGES {
  const major = parseInt(versionOf(project)!, 10);
  if (major >= 7) return project.depends(...NEED_THE_OLD_API) ? 6 : 7;
  return major === 6 ? 6 : 5;
}

const hasTypeScript = (project: Project): boolean =>
  !!project.findConfig("tsconfig", "json base.json") && !!versionOf(project);

const version: Tool = {
  name: "TypeScript's version",
  role: "install",
  implied: (project) => hasTypeScript(project) && (!project.label || project.depends("typescript")) && "",
  setUp(project) {
    const [present, major] = [versionOf(project)!, majorFor(project)];
    if (isSupported("typescript", present) && parseInt(present, 10) === major) return;
    const { manifest } = project;
    const field = manifest.dependencies?.typescript ? "dependencies" : "devDependencies";
    // The version is set elsewhere: in a catalog, an alias or a workspace's root.
    if (!/^[\^~>=]*\d/.test(manifest[field]?.typescript ?? ""))
      return project.advise(`Install typescript@${RANGES[major]}.`);
    project.changeJson(MANIFEST, [field, "typescript"], RANGES[major]);
    project.plan.needsInstall = true;
  },
};

const tsconfig: Tool = {
  name: "tsconfig",
  role: "editor",
  implied: (project) => tsconfigsOf(project).length > 0 && "",
  setUp(project) {
    const forTsPatch = project.depends("ts-patch") && {
      transform: "symops/typescript",
      transformProgram: true,
    };
    const entry = { name: "symops/editor", ...forTsPatch };
    const path = ["compilerOptions", "plugins"];
    for (const file of tsconfigsOf(project)) {
      const plugins = entriesOf(optionsIn(project, file).plugins);
      if (plugins.some(isOurs)) continue;
      // A new list replaces the inherited one, so it repeats that.
      if (hasOwnPlugins(project, file)) project.changeJson(file, path, entry, appendJson);
      else project.changeJson(file, path, [...plugins, entry]);
    }
  },
  ownOptions: (project) =>
    tsconfigsOf(project).flatMap((file) => {
      const entry = entriesOf(optionsIn(project, file).plugins).find(isOurs);
      return entry ? { ...entry, file: hasOwnPlugins(project, file) ? file : `what ${file} extends` } : [];
    }),
};

/** A command that checks types once it runs under symops. */
function checker(name: string, command: RegExp): Tool {
  return {
    name,
    role: "type check",
    command,
    setUp: putUnderSymops,
    trials(project, given) {
      // SvelteKit's tsconfig extends one that this writes.
      const first = name === "svelte-check" && project.depends("@sveltejs/kit") ? "svelte-kit sync && " : "";
      return [typesTrial(first + given.lineWith(given.argsForOneRun))];
    },
  };
}

const tsc: Tool = {
  ...checker("tsc", /^tsc( (?!.*--(clean|init|version))|$)/),
  setUp(project, command) {
    // With ts-patch, tsc may be patched, and may have other transformers to run.
    if (!project.depends("ts-patch")) putUnderSymops(project, command);
  },
  emits(project, command) {
    const writes = (file: string): boolean => {
      const { noEmit, emitDeclarationOnly } = optionsIn(project, file);
      return !noEmit && !emitDeclarationOnly;
    };
    return !command.args.includes("--noEmit") && configsOf(project, command).some(writes);
  },
  trials(_project, command) {
    const line = command.lineWith(command.argsForOneRun);
    // A project of JavaScript alone takes no test file in TypeScript.
    return [typesTrial(line), { ...buildTrial(line), key: `build: ${line}` }];
  },
};

function configsOf(project: Project, command: Command): string[] {
  const [named] = command.valuesOf("-p", "--project");
  return tsconfigsOf(
    project,
    named && (named.endsWith(".json") ? named : posix.join(named, "tsconfig.json")),
  );
}

const SETTINGS = ".vscode/settings.json";

const vscode: Tool = {
  name: "VS Code",
  role: "editor",
  isPersonal: true,
  implied: (project) => !project.label && hasTypeScript(project) && "",
  setUp(project) {
    if (majorFor(project) === 7)
      return project.advise(
        "On TypeScript 7 the editor needs our VS Code extension, or symops lsp: see node_modules/symops/docs/editor.md.",
      );
    // Only the workspace's own tsserver finds the plugin. Older releases of VS Code use the second name.
    const settings = project.readJson<Record<string, unknown>>(SETTINGS);
    if (settings["js/ts.tsdk.path"] || settings["typescript.tsdk"]) return;
    project.changeJson(SETTINGS, ["js/ts.tsdk.path"], "node_modules/typescript/lib");
    project.changeJson(SETTINGS, ["js/ts.tsdk.promptToUseWorkspaceVersion"], true);
  },
};

export const TYPESCRIPT_TOOLS: Tool[] = [
  version,
  tsconfig,
  tsc,
  { ...tsc, name: "tspc", command: /^tspc( |$)/, setUp: tsconfig.setUp },
  checker("vue-tsc", /^vue-tsc( |$)/),
  checker("svelte-check", /^svelte-check( |$)/),
  checker("astro check", /^astro check( |$)/),
  checker("nuxt typecheck", /^nux[ti] typecheck( |$)/),
  vscode,
];
