import { posix } from "node:path";
import { nearestFile } from "../../../system";
import { entriesOf, isOurs } from "../../../types";
import { appendJson } from "../edit/json";
import type { Project } from "../Project";
import type { Command } from "../scripts/Command";
import { editScript, putUnderSymops } from "../scripts/commands";
import { hasTypeScript, majorFor, usesTsPatch } from "./dependencies";
import type { Tool } from "./tool";
import { hasOwnPlugins, optionsIn, tsconfigsOf } from "./tsconfigs";

const TRANSFORMER = { transform: "symops/typescript", transformProgram: true };

/** Gives a tsconfig our entry in `plugins`: for the editor, and with the transformer if ts-patch is installed. */
function addEntry(project: Project, file: string): void {
  const wanted = { name: "symops/editor", ...(usesTsPatch(project) && TRANSFORMER) };
  const path = ["compilerOptions", "plugins"];
  const plugins = entriesOf(optionsIn(project, file).plugins);
  const present = plugins.find(isOurs);
  if (present && (!wanted.transform || plugins.some(({ transform }) => transform === wanted.transform)))
    return;
  const entry = { ...present, ...wanted };
  // A new list replaces the inherited one, so it repeats that.
  if (!hasOwnPlugins(project, file))
    project.changeJson(file, path, [...plugins.filter((each) => each !== present), entry]);
  else if (present) project.changeJson(file, [...path, plugins.indexOf(present)], entry);
  else project.changeJson(file, path, entry, appendJson);
}

const tsconfig: Tool = {
  name: "tsconfig",
  role: "editor",
  implied: (project) => tsconfigsOf(project).length > 0 && "",
  setUp: (project) => tsconfigsOf(project).forEach((file) => addEntry(project, file)),
  ownOptions: (project) =>
    tsconfigsOf(project).flatMap((file) => {
      const entry = entriesOf(optionsIn(project, file).plugins).find(isOurs);
      return entry ? { ...entry, file: hasOwnPlugins(project, file) ? file : `what ${file} extends` } : [];
    }),
};

/** A command that checks types once it runs under symops. */
function checker(name: string, command: RegExp): Tool {
  return { name, role: "type check", command, setUp: putUnderSymops };
}

/** Whether `ts-patch install` has been run on the compiler, or is run by a script. */
function isPatched(project: Project): boolean {
  const scripts = Object.values(project.manifest.scripts ?? {});
  const compiler = nearestFile(project.root, "node_modules/typescript/lib/_tsc.js");
  return (
    scripts.some((script) => /\bts-patch (install|i|patch)\b/.test(script)) ||
    (!!compiler && project.read(compiler).startsWith("/// tsp-module"))
  );
}

function setUpTsPatch(project: Project, command: Command): void {
  for (const file of configsOf(project, command)) addEntry(project, file);
}

const tsc: Tool = {
  ...checker("tsc", /^tsc( (?!.*--(clean|init|version))|$)/),
  setUp(project, command) {
    if (command.isUnderSymops || !usesTsPatch(project)) return putUnderSymops(project, command);
    // The project may have other transformers, which `symops tsc` cannot run.
    setUpTsPatch(project, command);
    if (isPatched(project)) return;
    editScript(project, command, (text, { words: [{ start, raw }] }) =>
      raw === "tspc" ? text : `${text.slice(0, start)}tspc${text.slice(start + raw.length)}`,
    );
  },
  emits(project, command) {
    const writes = (file: string): boolean => {
      const { noEmit, emitDeclarationOnly } = optionsIn(project, file);
      return !noEmit && !emitDeclarationOnly;
    };
    return !command.args.includes("--noEmit") && configsOf(project, command).some(writes);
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
  tsconfig,
  tsc,
  { ...tsc, name: "tspc", command: /^tspc( |$)/, setUp: setUpTsPatch },
  checker("vue-tsc", /^vue-tsc( |$)/),
  checker("svelte-check", /^svelte-check( |$)/),
  checker("astro check", /^astro check( |$)/),
  checker("nuxt typecheck", /^nux[ti] typecheck( |$)/),
  vscode,
];
