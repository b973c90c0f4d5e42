import type { Engine } from "../../project/src";
import { type Config, startApi, stopApi, type TypeScript7 } from "./api";
import { Compilation } from "./Compilation";
import { type Project, readProject } from "./config";

const NO_FLAGS: Config = { fileNames: [], options: { noEmit: true }, errors: [] };

export function engineOf7(ts: TypeScript7): Engine<Compilation> {
  const api = startApi(ts);
  const read = (config: string): Project => readProject(ts, api, config, NO_FLAGS);
  return {
    read,
    open: (config, optionsOf, unsaved) =>
      new Compilation(ts, api, { readProject: () => read(config), optionsOf }, unsaved),
    dispose: () => stopApi(api),
  };
}
