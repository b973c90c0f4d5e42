import { appendJson } from "../edit/json";
import { MANIFEST, type Project } from "../Project";
import type { Command } from "../scripts/Command";
import { buildTrial } from "../trial/building";
import { fileTrial, testTrial } from "../trial/running";
import { isWorkspace } from "../workspace";
import { addToScript, optionsInScript } from "./configs";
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

const TRANSFORM = `const { code } = require("@babel/core").transformFileSync(process.argv[2]);
console.log(/["']symops["']/.test(code) ? "operators:works" : "operators:fails");`;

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
    const { file, path } = babelConfigOf(project, command) ?? { file: "babel.config.json", path: [] };
    if (!path)
      return addToScript(project, file, {
        entry: PLUGIN,
        byHand: `plugins: ["${PLUGIN}"]`,
        edit: (script) => script.addToArray(["plugins"], `"${PLUGIN}"`),
      });
    if (!babel.ownOptions(project, command).length)
      project.changeJson(file, [...path, "plugins"], PLUGIN, appendJson);
  },
  ownOptions: (project, command?: Command): OwnOptions[] =>
    optionsIn(project, babelConfigOf(project, command), PLUGIN),
  trials: (_project, command) => [
    command.place
      ? buildTrial(command.lineWith(command.argsForOneRun))
      : fileTrial("babel", (file, copy) => {
          copy.write(".babel.cjs", TRANSFORM);
          return `node .babel.cjs ${file}`;
        }),
  ],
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
    if (/symops\/(jest|transpile)/.test(text) || command.isUnderSymops) return;
    const named = ["@swc/jest", "ts-jest"].find((name) =>
      new RegExp(`(?<!preset["']?\\s*):\\s*\\[?\\s*["']${name}["']`).test(text),
    );
    if (named) return wrap(project, config!, named);
    if (text.includes("ts-jest")) return replacePreset(project, config!, text);
    // A Babel config would make Next.js stop using SWC, and another transformer would not read it.
    const usesBabel =
      /babel-jest|jest-expo|react-native/.test(text) || !/\b(transform|preset|projects)\b/.test(text);
    if (usesBabel && !project.depends("next")) return babel.setUp(project);
    project.advise(
      `In ${config?.file ?? "Jest's config"}, wrap each transformer:\n  ${wrapped('"its name"')}`,
    );
  },
  ownOptions(project, command) {
    const config = jestConfigOf(project, command);
    return /symops\/|@swc\/jest|ts-jest/.test(textOf(project, config))
      ? optionsIn(project, config, WRAPPER)
      : babel.ownOptions(project);
  },
  trials(project, command) {
    const flags = [
      "--coverage=false",
      "--watchman=false",
      "--cacheDirectory",
      "<scratch>",
      "--reporters=default",
    ];
    const args = command.argsForOneRun.filter((arg) => arg !== "--coverage");
    return [
      testTrial(command.lineWith([...args, ...flags]), textOf(project, jestConfigOf(project, command))),
    ];
  },
};
