import { installedVersion, isSupported } from "../../../environment/src";
import { entriesOf, isOurs } from "../../../project/src";
import { appendJson } from "../edit/json";
import { MANIFEST, type Project } from "../Project";
import { testTypes } from "../test-files";
import { putBefore, runs } from "./scripts";
import type { Tool } from "./tool";
import { hasOwnPlugins, optionsIn, tsconfigsOf } from "./tsconfigs";

/** These see overloaded types only through the API of 5.9 and 6. */
const NEED_THE_OLD_API = ["vue-tsc", "svelte-check", "tsdown", "tsup", "ts-patch", "@angular/build"];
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

const version: Tool = {
  name: "TypeScript's version",
  role: "install",
  isUsed: (project) => project.has("tsconfig.json") && !!versionOf(project),
  setUp(project) {
    const [present, major] = [versionOf(project)!, majorFor(project)];
    if (isSupported("typescript", present) && parseInt(present, 10) === major) return;
    const { manifest } = project;
    const field = manifest.dependencies?.typescript ? "dependencies" : "devDependencies";
    // The version is set elsewhere: in a catalog, an alias or a workspace's root.
    if (!/^[\^~>=]*\d/.test(manifest[field]?.typescript ?? ""))
      return project.advise(`Install typescript@${RANGES[major]}.`);
    project.changeJson(MANIFEST, [field, "typescript"], RANGES[major]);
    project.needsInstall = true;
  },
};

const tsconfig: Tool = {
  name: "tsconfig",
  role: "editor",
  isUsed: (project) => tsconfigsOf(project).length > 0,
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

/** A command that checks types once `prefix` stands before it. `flag` names its tsconfig. */
function checker(command: string, prefix: string, flag: string): Tool {
  const isBare = (project: Project): boolean => runs(project, command);
  return {
    name: command,
    role: "type check",
    isUsed: (project) => isBare(project) || runs(project, `${prefix} ${command}`),
    setUp(project) {
      // With ts-patch, tsc may be patched, and may have other transformers to run.
      if (command !== "tsc" || !project.depends("ts-patch")) putBefore(project, command, prefix);
    },
    test: (project) => testTypes(project, [...(isBare(project) ? [] : prefix.split(" ")), command, flag]),
  };
}

function emits(project: Project): boolean {
  const writes = (file: string): boolean => {
    const { noEmit, emitDeclarationOnly } = optionsIn(project, file);
    return !noEmit && !emitDeclarationOnly;
  };
  return runs(project, "(?:symops )?tsp?c(?![^;&|]*--noEmit)") && tsconfigsOf(project).some(writes);
}

const tspc: Tool = {
  name: "tspc",
  role: "type check",
  isUsed: (project) => runs(project, "tspc"),
  setUp: tsconfig.setUp,
  emits,
  test: (project) => testTypes(project, ["tspc", "-p"]),
};

const angular: Tool = {
  name: "Angular",
  role: "build",
  isUsed: (project) => project.depends("@angular/build"),
  setUp(project) {
    putBefore(project, "ng (?:build|serve)", "symops exec");
    for (const file of tsconfigsOf(project)) {
      if (optionsIn(project, file).isolatedModules)
        project.changeJson(file, ["compilerOptions", "isolatedModules"], false);
    }
  },
};

const SETTINGS = ".vscode/settings.json";

const vscode: Tool = {
  name: "VS Code",
  role: "editor",
  isPersonal: true,
  isUsed: version.isUsed,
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
  { ...checker("tsc", "symops", "-p"), emits },
  tspc,
  checker("vue-tsc", "symops exec", "-p"),
  checker("svelte-check", "symops exec", "--tsconfig"),
  angular,
  vscode,
];
