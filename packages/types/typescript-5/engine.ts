import type TS from "typescript";
import { SymopsError } from "../../compiler";
import type { Engine, EngineSettings } from "../project/Engine";
import { optionsInTsconfig } from "../project/tsconfig-entry";
import { copyOptions } from "./internals";
import { LiveProgram } from "./LiveProgram";

/** `changes` win over the tsconfig's options. `extended` is given the tsconfigs that it extends. */
function parseTsconfig(
  ts: typeof TS,
  config: string,
  changes: TS.CompilerOptions = {},
  extended?: Map<string, TS.ExtendedConfigCacheEntry>,
): TS.ParsedCommandLine {
  const refuse = ({ messageText }: TS.Diagnostic): never => {
    throw new SymopsError(ts.flattenDiagnosticMessageText(messageText, "\n"));
  };
  return ts.getParsedCommandLineOfConfigFile(
    config,
    changes,
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse },
    extended,
  )!;
}

export function engineOf5(
  ts: typeof TS,
  { looks, compilerOptions }: EngineSettings = {},
): Engine<LiveProgram> {
  return {
    read(config) {
      const extended = new Map<string, TS.ExtendedConfigCacheEntry>();
      const parsed = parseTsconfig(ts, config, {}, extended);
      const configFiles = [config, ...[...extended.values()].map((each) => each.extendedResult.fileName)];
      const folders = [...Object.keys(parsed.wildcardDirectories ?? {}), ...(parsed.options.typeRoots ?? [])];
      return { ...parsed, configFiles, folders, ours: optionsInTsconfig(parsed.options) };
    },
    open(config, optionsOf, unsaved) {
      const read = (): TS.ParsedCommandLine => {
        const parsed = parseTsconfig(ts, config, compilerOptions);
        // Without `plugins`, a patched compiler leaves the program alone.
        return { ...parsed, options: copyOptions(parsed.options, { plugins: [] }) };
      };
      return new LiveProgram(ts, read, optionsOf, looks, unsaved);
    },
    dispose() {},
  };
}
