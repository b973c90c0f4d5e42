import { appendJson } from "../edit/json";
import { MANIFEST, type Project } from "../Project";
import type { Command } from "../scripts/Command";
import { isWorkspace } from "../workspace";
import { addToScript, optionsInScript } from "./configs";
import { importsOf, mayBringSymops } from "./imports";
import type { OwnOptions, Tool } from "./tool";

/** A tool's config. One in JSON has its `settings`, which are at `path` in the file. A script has neither. */
interface Config {
  readonly file: string;
  readonly path?: string[];
  readonly settings?: unknown;
}

function configOf(project: Project, stems: string[], field: string): Config | undefined {
  const file = stems.map((stem) => project.findConfig(stem) ?? (project.has(stem) && stem)).find(Boolean);
  if (file && file !== MANIFEST)
    return /\.[cm]?[jt]s$/.test(file) ? { file } : { file, path: [], settings: project.readJson(file) };
  const settings = project.manifest[field];
  return settings ? { file: MANIFEST, path: [field], settings } : undefined;
}

const babelConfigOf = (project: Project, command?: Command): Config | undefined =>
  configOf(project, [...(command?.valuesOf("--config-file") ?? []), "babel.config", ".babelrc"], "babel");
const jestConfigOf = (project: Project, command?: Command): Config | undefined =>
  configOf(project, [...(command?.valuesOf("-c", "--config") ?? []), "jest.config"], "jest");

/** The options of each `"entry"` or `["entry", options]`, at any depth of a config. */
function optionsIn(project: Project, config: Config | undefined, entry: string): OwnOptions[] {
  if (!config?.path) return optionsInScript(project, config?.file, entry);
  const search = (value: unknown): OwnOptions[] => {
    const [name, options] = Array.isArray(value) ? (value as unknown[]) : [value];
    if (name === entry) return [{ ...(options as object), file: config.file }];
    return value && typeof value === "object" ? Object.values(value).flatMap(search) : [];
  };
  return search(config.settings);
}

const PLUGIN = "symops/babel";

/** Whether the package's Babel config has our plugin. */
export function babelHasSymops(project: Project): boolean {
  const config = babelConfigOf(project);
  if (!config || config.path) return optionsIn(project, config, PLUGIN).length > 0;
  return importsOf(project, config.file).scripts.some((script) => script.uses(PLUGIN));
}

/** The configs and presets that a Babel config in JSON names, and that may have our plugin. */
function unreadBy(project: Project, settings: unknown): string[] {
  const { extends: base = [], presets = [] } = (settings ?? {}) as { extends?: string; presets?: unknown[] };
  return [base, ...presets]
    .map((each) => [each].flat()[0])
    .filter((name): name is string => typeof name === "string")
    .filter((name) => mayBringSymops(project, name.replace(/^module:/, "")));
}

export const babel = {
  name: "Babel",
  role: "build",
  command: /^babel( |$)/,
  implied: (project) =>
    (!!babelConfigOf(project) || project.depends("@babel/cli")) && !project.depends("expo") && "babel",
  setUp(project, command?: Command): void {
    // Metro reads no config in JSON.
    if (!babelConfigOf(project) && project.depends("expo")) {
      const text = 'module.exports = { presets: ["babel-preset-expo"] };\n';
      project.change(
        "babel.config.js",
        project.manifest.type === "module" ? text.replace("module.exports =", "export default") : text,
      );
    }
    const { file, path, settings } = babelConfigOf(project, command) ?? {
      file: "babel.config.json",
      path: [],
    };
    if (!path)
      return addToScript(project, file, {
        entry: PLUGIN,
        byHand: `plugins: ["${PLUGIN}"]`,
        edit: (script) => script.addToArray(["plugins"], `"${PLUGIN}"`),
      });
    if (babel.ownOptions(project, command).length || command?.mentions(PLUGIN)) return;
    const [unread] = unreadBy(project, settings);
    if (unread)
      project.doubt(
        `symops may come from "${unread}". If it does not, add "${PLUGIN}" to the plugins in ${file}.`,
      );
    else project.changeJson(file, [...path, "plugins"], PLUGIN, appendJson);
  },
  ownOptions: (project, command?: Command): OwnOptions[] =>
    optionsIn(project, babelConfigOf(project, command), PLUGIN),
} satisfies Tool;

const WRAPPER = "symops/jest";
const wrapped = (transformer: string): string => `["${WRAPPER}", { "transformer": ${transformer} }]`;

/** Puts ours around each use of a transformer. */
function wrap(project: Project, { file, path, settings }: Config, name: string): void {
  if (!path)
    return addToScript(project, file, {
      entry: WRAPPER,
      byHand: `${wrapped(`"${name}"`)}, in place of "${name}"`,
      edit: (script) => script.wrapValues(name, `["${WRAPPER}", { transformer: `, " }]"),
    });
  for (const [pattern, transformer] of Object.entries((settings as { transform?: object }).transform ?? {})) {
    if ([transformer].flat()[0] === name)
      project.changeJson(file, [...path, "transform", pattern], [WRAPPER, { transformer }]);
  }
}

/** The key of ts-jest's presets, whose transformer an entry of the config's own replaces. */
const TYPESCRIPT = "^.+\\.tsx?$";

function replacePreset(project: Project, { file, path }: Config, text: string): void {
  const transformer = /ts-jest\/presets\/[\w-]*esm|Esm\w*Preset/.test(text)
    ? ["ts-jest", { useESM: true }]
    : "ts-jest";
  if (path) return project.changeJson(file, [...path, "transform", TYPESCRIPT], [WRAPPER, { transformer }]);
  const item = `${JSON.stringify(TYPESCRIPT)}: ${wrapped(JSON.stringify(transformer))}`;
  addToScript(project, file, {
    entry: WRAPPER,
    byHand: `transform: { ${item} }`,
    // A preset that is given options has them in the entry that this would replace.
    edit: (script) => (/Preset\(\s*[^\s)]/.test(text) ? undefined : script.addToObject("transform", item)),
  });
}

function textOf(project: Project, config: Config | undefined): string {
  return config && !config.path ? project.read(config.file) : JSON.stringify(config?.settings ?? {});
}

export const jest: Tool = {
  name: "Jest",
  role: "tests",
  command: /^jest( |$)/,
  implied: (project) =>
    (!!jestConfigOf(project) || (project.depends("jest") && !isWorkspace(project))) &&
    !/getJestProjects/.test(textOf(project, jestConfigOf(project))) &&
    "jest",
  setUp(project, command) {
    const config = jestConfigOf(project, command);
    const text = textOf(project, config);
    const { scripts = [], unread = [] } = config ? importsOf(project, config.file) : {};
    const ours = /symops\/(jest|transpile)/;
    if (scripts.some((script) => script.mentions(ours)) || (config?.path && ours.test(text))) return;
    if (command.isUnderSymops)
      return project.doubt("Jest loads files by itself, so only ts-jest gets symops.");
    if (unread.length) return project.doubt(`symops may come from ${unread.join(" or ")}.`);
    const named = ["@swc/jest", "ts-jest"].find((name) =>
      new RegExp(`(?<!preset["']?\\s*):\\s*\\[?\\s*["']${name}["']`).test(text),
    );
    if (text.includes("ts-jest") && text.includes("babelConfig") && babelHasSymops(project))
      return project.doubt("Only the files that ts-jest hands to Babel get symops.");
    if (named) return wrap(project, config!, named);
    if (text.includes("ts-jest")) return replacePreset(project, config!, text);
    // A Babel config would make Next.js stop using SWC, and another transformer would not read it.
    const hasOthers =
      /\b(transform|preset|projects)\b/.test(text) ||
      scripts.slice(1).some((script) => script.mentions(/ts-jest|@swc\/jest/));
    const usesBabel = /babel-jest|jest-expo|react-native/.test(text) || !hasOthers;
    if (usesBabel && !project.depends("next")) return babel.setUp(project);
    const cure = `In ${config?.file ?? "Jest's config"}, wrap each transformer:\n  ${wrapped('"its name"')}`;
    if (project.depends("next") && !babelHasSymops(project)) project.advise(cure);
    else
      project.doubt(
        `Its transformers are not known, and may read a Babel config. If they have no symops:\n${cure}`,
      );
  },
  ownOptions(project, command) {
    const config = jestConfigOf(project, command);
    return /symops\/|@swc\/jest|ts-jest/.test(textOf(project, config))
      ? optionsIn(project, config, WRAPPER)
      : babel.ownOptions(project);
  },
};
