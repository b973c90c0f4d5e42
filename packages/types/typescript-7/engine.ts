import type { Engine } from "../project";
import { type ApiSettings, type Config, startApi, stopApi, type TypeScript7 } from "./api";
import { Compilation } from "./Compilation";
import { type Project, readProject } from "./config";

export function engineOf7(ts: TypeScript7, settings: ApiSettings): Engine<Compilation> {
  const { runExternalCode } = settings;
  const api = startApi(ts, settings);
  const line: Config = {
    fileNames: [],
    options: { noEmit: true, ...(runExternalCode && { runExternalCode }) },
    errors: [],
  };
  const read = (config: string): Project => readProject(ts, api, config, line);
  return {
    read,
    open: (config, optionsOf, unsaved) =>
      new Compilation(ts, api, { readProject: () => read(config), optionsOf }, unsaved),
    dispose: () => stopApi(api),
  };
}
