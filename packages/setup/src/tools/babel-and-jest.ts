import { appendJson } from "../edit/json";
import { MANIFEST, type Project } from "../Project";
import { testBabel, testJest } from "../test-files";
import { addToScript, optionsInScript } from "./configs";
import type { OwnOptions, Tool } from "./tool";

/** A tool's config. One in JSON has its `settings`, which are at `path` in the file. A script has neither. */
interface Config {
  readonly file: string;
  readonly path?: string[];
  readonly settings?: unknown;
}

function tsconfigOf(project: Project, stems: string[], field: string): Config | undefined {
  const file = stems.map((stem) => project.findConfig(stem) ?? (project.has(stem) && stem)).find(Boolean);
  if (file)
    return /\.[cm]?[jt]s$/.test(file) ? { file } : { file, path: [], settings: project.readJson(file) };
  const settings = project.manifest[field];
  return settings ? { file: MANIFEST, path: [field], settings } : undefined;
}

const babelConfigOf = (project: Project): Config | undefined =>
  tsconfigOf(project, ["babel.config", ".babelrc"], "babel");
const jestConfigOf = (project: Project): Config | undefined => tsconfigOf(project, ["jest.config"], "jest");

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

export const babel = {
  name: "Babel",
  role: "build",
  isUsed: (project) => !!babelConfigOf(project) || project.depends("@babel/cli", "expo"),
  setUp(project): void {
    const { file, path } = babelConfigOf(project) ?? { file: "babel.config.json", path: [] };
    if (!path)
      return addToScript(project, file, {
        entry: PLUGIN,
        byHand: `plugins: ["${PLUGIN}"]`,
        edit: (script) => script.addToArray(["plugins"], `"${PLUGIN}"`),
      });
    // Metro uses Expo's preset by default only while there is no config.
    if (!project.has(file) && project.depends("expo"))
      project.changeJson(file, ["presets"], ["babel-preset-expo"]);
    if (!babel.ownOptions(project).length) project.changeJson(file, [...path, "plugins"], PLUGIN, appendJson);
  },
  ownOptions: (project): OwnOptions[] => optionsIn(project, babelConfigOf(project), PLUGIN),
  test: testBabel,
} satisfies Tool;

const SWC = "@swc/jest";
const WRAPPED_SWC = `["symops/jest", { transformer: "${SWC}" }]`;

function wrapSwc(project: Project, { file, path, settings }: Config): void {
  if (!path)
    return addToScript(project, file, {
      entry: "symops/jest",
      byHand: `${WRAPPED_SWC}, in place of "${SWC}"`,
      edit: (script) => script.wrapValues(SWC, '["symops/jest", { transformer: ', " }]"),
    });
  for (const [pattern, transformer] of Object.entries((settings as { transform?: object }).transform ?? {})) {
    if ([transformer].flat()[0] === SWC)
      project.changeJson(file, [...path, "transform", pattern], ["symops/jest", { transformer }]);
  }
}

function jestConfigText(project: Project): string {
  const config = jestConfigOf(project);
  return config && !config.path ? project.read(config.file) : JSON.stringify(config?.settings ?? {});
}

export const jest: Tool = {
  name: "Jest",
  role: "tests",
  isUsed: (project) => project.depends("jest"),
  setUp(project) {
    const [config, text] = [jestConfigOf(project), jestConfigText(project)];
    if (text.includes(SWC)) return wrapSwc(project, config!);
    if (/symops\/(jest|transpile)/.test(text)) return;
    if (text.includes("ts-jest"))
      return project.advise(
        `In ${config!.file}, give ts-jest these options, and install ts-patch:\n  compiler: "ts-patch/compiler",\n  astTransformers: { before: [require.resolve("symops/transpile")] },`,
      );
    // A Babel config would make Next.js stop using SWC.
    if (project.depends("next"))
      return project.advise(`In Jest's config, wrap the transformer:\n  ${WRAPPED_SWC}`);
    babel.setUp(project);
  },
  ownOptions: (project) =>
    /symops\/|@swc\/jest|ts-jest/.test(jestConfigText(project))
      ? optionsIn(project, jestConfigOf(project), "symops/jest")
      : babel.ownOptions(project),
  test: testJest,
};
