import { tsconfigOf, type Engine } from "../../project/src";
import { type Config, startApi, stopApi, type TypeScript7 } from "./api";
import { Compilation } from "./Compilation";
import { readProject } from "./config";

const NO_FLAGS: Config = { fileNames: [], options: { noEmit: true }, errors: [] };

export function engineOf7(ts: TypeScript7): Engine<Compilation> {
  const api = startApi(ts);
  return {
    read(config) {
      const {
        fileNames,
        projectReferences = [],
        configFiles,
        folders,
        ours,
      } = readProject(ts, api, config, NO_FLAGS);
      return {
        fileNames,
        references: projectReferences.map(({ path }) => tsconfigOf(path)),
        configFiles,
        folders,
        ours,
      };
    },
    open: (config, optionsOf, unsaved) =>
      new Compilation(
        ts,
        api,
        { readProject: () => readProject(ts, api, config, NO_FLAGS), optionsOf },
        unsaved,
      ),
    dispose: () => stopApi(api),
  };
}
