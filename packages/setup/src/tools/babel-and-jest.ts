import { appendJson, setJson } from "../edit/json";
import { probeBabel, probeJest } from "../probes";
import { MANIFEST, type Project } from "../Project";
import { addToScript } from "./configs";
import { optionsOf, printCode } from "./options";
import type { Tool } from "./tool";

/** A tool's config: its file, and for JSON, the path to the settings in it. */
interface Config {
  readonly file: string;
  readonly path?: string[];
}

function configOf(project: Project, stems: string[], field: string): Config | undefined {
  const file = stems
    .map((stem) => project.findConfig(stem) ?? (project.has(stem) ? stem : undefined))
    .find(Boolean);
  if (file) return { file, path: /\.[cm]?[jt]s$/.test(file) ? undefined : [] };
  return project.manifest[field] ? { file: MANIFEST, path: [field] } : undefined;
}

function settingsOf<T>(project: Project, { file, path = [] }: Config): T {
  return path.reduce(
    (value, key) => value[key] as Record<string, unknown>,
    project.readJson<Record<string, unknown>>(file),
  ) as T;
}

const babelConfigOf = (project: Project): Config | undefined =>
  configOf(project, ["babel.config", ".babelrc"], "babel");

function setUpBabel(project: Project): void {
  const plugin = ["symops/babel", optionsOf(project)];
  const config = babelConfigOf(project) ?? { file: "babel.config.json", path: [] };
  const { file, path } = config;
  if (!path) {
    const item = printCode(plugin);
    return addToScript(project, file, {
      entry: "symops/babel",
      byHand: `plugins: [${item}]`,
      edit: (script) => script.addToArray(["plugins"], item),
    });
  }
  // Metro falls back on Expo's preset only while there is no config.
  if (!project.has(file) && project.depends("expo"))
    project.changeJson(file, (text) => setJson(text, ["presets"], ["babel-preset-expo"]));
  if (!JSON.stringify(settingsOf(project, config)).includes('"symops/babel"'))
    project.changeJson(file, (text) => appendJson(text, [...path, "plugins"], plugin));
}

export const babel: Tool = {
  name: "Babel",
  role: "build",
  isUsed: (project) => !!babelConfigOf(project) || project.depends("@babel/cli", "expo"),
  setUp: setUpBabel,
  probe: probeBabel,
};

const SWC = "@swc/jest";

function wrapSwc(project: Project, config: Config): void {
  const options = optionsOf(project);
  const { file, path } = config;
  if (!path) {
    const before = '["symops/jest", { transformer: ';
    const after = `${Object.entries(options)
      .map(([name, value]) => `, ${name}: "${value}"`)
      .join("")} }]`;
    return addToScript(project, file, {
      entry: "symops/jest",
      byHand: `${before}"${SWC}"${after}, in place of "${SWC}"`,
      edit: (script) => script.wrapValues(SWC, before, after),
    });
  }
  const { transform = {} } = settingsOf<{ transform?: Record<string, unknown> }>(project, config);
  for (const [pattern, transformer] of Object.entries(transform)) {
    if ([transformer].flat()[0] !== SWC) continue;
    project.changeJson(file, (text) =>
      setJson(text, [...path, "transform", pattern], ["symops/jest", { transformer, ...options }]),
    );
  }
}

export const jest: Tool = {
  name: "Jest",
  role: "tests",
  isUsed: (project) => project.depends("jest"),
  setUp(project) {
    const config = configOf(project, ["jest.config"], "jest");
    const text = !config
      ? ""
      : config.path
        ? JSON.stringify(settingsOf(project, config))
        : project.read(config.file);
    if (text.includes(SWC)) return wrapSwc(project, config!);
    if (/symops\/(jest|transpile)/.test(text)) return;
    if (text.includes("ts-jest"))
      return project.advise(
        `In ${config!.file}, give ts-jest these options, and install ts-patch:\n  compiler: "ts-patch/compiler",\n  astTransformers: { before: [require.resolve("symops/transpile")] },`,
      );
    // A Babel config would make Next.js give up SWC.
    if (project.depends("next"))
      return project.advise(
        `In Jest's config, wrap the transformer:\n  ["symops/jest", ${printCode({ transformer: SWC, ...optionsOf(project) })}]`,
      );
    setUpBabel(project);
  },
  probe: probeJest,
};
