import { dirname, join, resolve } from "node:path";
import type TS from "typescript";
import type { Options } from "../../compiler";
import { optionsOfProject } from "../project/tsconfig-entry";
import type { API, ConfigText, ParsedTsconfig, Program7, TypeScript7 } from "./api";

export interface ProjectConfig extends ParsedTsconfig {
  readonly ours: Options;
  /** Its tsconfig, then those that it extends. */
  readonly configFiles: readonly string[];
  /** The folders in which its `include` patterns start, and its `typeRoots`. */
  readonly folders: readonly string[];
  /** The extensions that its `contentMappers` take. */
  readonly mappedExtensions: readonly string[];
}

/** Reads a tsconfig, or with none takes the command line's files. The command line's options win. */
export function readProject(
  ts: TypeScript7,
  api: API,
  configFile: string | undefined,
  line: ParsedTsconfig,
): ProjectConfig {
  const config = configFile ? api.parseConfigFile(configFile) : line;
  const options: TS.CompilerOptions = { ...config.options, ...line.options };
  for (const [name, value] of Object.entries(line.raw ?? {})) if (value === null) delete options[name];

  const configFiles = !configFile
    ? []
    : config.raw?.extends
      ? extendedFiles(ts, api, configFile)
      : [configFile];
  const texts = new Map(configFiles.map((file) => [file, api.readConfigFile(file).config ?? {}]));
  const mappers = [...texts.values()].flatMap(({ contentMappers }) => contentMappers ?? []);
  const mappedExtensions = mappers.flatMap((mapper) => mapper?.extensions ?? []);
  const includedFolders = [...texts].flatMap(([file, { include }]) =>
    [include ?? []].flat().map((pattern) =>
      resolve(
        dirname(file),
        String(pattern)
          .replace("${configDir}", dirname(configFile!))
          .replace(/[^/]*[*?][^]*/, ""),
      ),
    ),
  );
  const takesAll = configFile && [...texts.values()].every(({ include, files }) => !include && !files);
  const folders = [...(takesAll ? [dirname(configFile)] : includedFolders), ...(options.typeRoots ?? [])];
  const ours = optionsOfProject(options, pluginsOf(ts, api, texts));
  return { ...config, options, configFiles, folders, ours, mappedExtensions };
}

/** The API keeps only the `name` of each plugin, so the entry is read from the file whose `plugins` win. */
function pluginsOf(ts: TypeScript7, api: API, texts: ReadonlyMap<string, ConfigText>): unknown {
  const candidates = [...texts].filter(([, text]) => text.compilerOptions?.plugins !== undefined);
  if (candidates.length <= 1) return candidates[0]?.[1].compilerOptions!.plugins ?? [];
  // Each is given its own name as its one plugin, and the compiler shows which it has taken.
  const named = candidates.map(([file, text]): [string, string] => [
    file,
    JSON.stringify({ ...text, compilerOptions: { plugins: [{ name: file }] } }),
  ]);
  const [configFile] = texts.keys();
  const [{ name }] = askEmpty(
    ts,
    api,
    configFile,
    named,
    (program) => program.getCompilerOptions().plugins,
  ) as TS.PluginImport[];
  return texts.get(name)!.compilerOptions!.plugins;
}

function extendedFiles(ts: TypeScript7, api: API, configFile: string): string[] {
  const names = askEmpty(ts, api, configFile, [], (program) => program.getConfigFileNames()).map((name) =>
    join(name),
  );
  return [configFile, ...names.filter((name) => name !== configFile && name !== emptyBeside(configFile))];
}

const emptyBeside = (configFile: string): string => `${configFile}.symops.json`;

/** A project in memory that extends a tsconfig and has no files. Only a project says what `extends` has led to. */
function askEmpty<R>(
  ts: TypeScript7,
  api: API,
  configFile: string,
  replaced: [string, string][],
  ask: (program: Program7) => R,
): R {
  const empty = emptyBeside(configFile);
  const text = JSON.stringify({
    extends: configFile,
    files: [],
    include: [],
    compilerOptions: { noLib: true, types: [] },
  });
  const fileSystem = ts.createFileSystemLayer([[empty, text], ...replaced]);
  const snapshot = api.createSnapshot({ openProjects: [empty], fileSystem });
  try {
    return ask(snapshot.getProjects()[0].program);
  } finally {
    snapshot.dispose();
  }
}
