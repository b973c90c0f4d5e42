import type { Engine, EngineSettings } from "../project/Engine";
import { type ParsedTsconfig, startApi, stopApi, type TypeScript7 } from "./api";
import { type ProjectConfig, readProject } from "./config";
import { LiveCompilation } from "./LiveCompilation";

export function engineOf7(ts: TypeScript7, settings: EngineSettings): Engine<LiveCompilation> {
  const { runExternalCode, compilerOptions } = settings;
  const api = startApi(ts, settings);
  const line: ParsedTsconfig = {
    fileNames: [],
    options: { noEmit: true, ...(runExternalCode && { runExternalCode }) },
    errors: [],
  };
  const read = (config: string): ProjectConfig => {
    const project = readProject(ts, api, config, line);
    return { ...project, options: { ...project.options, ...compilerOptions } };
  };
  return {
    read,
    open: (config, optionsOf, unsaved) =>
      new LiveCompilation(ts, api, { readProject: () => read(config), optionsOf }, unsaved),
    dispose: () => stopApi(api),
  };
}
