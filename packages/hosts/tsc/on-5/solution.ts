// `tsc --build` calls a project up to date by the times of its own files and of its direct references, before any
// program exists. This makes it see the rest of what our output depends on.
import type TS from "typescript";
import { isInstalled, isOwnSource } from "../../../compiler";
import { BUILD, configPathsFor, stampOf, statsOf } from "../../../system";
import { addExtendedConfigs, sharedOptions } from "../../../types/typescript-5";

export type Host = TS.SolutionBuilderHostBase<TS.EmitAndSemanticDiagnosticsBuilderProgram>;

/** What a .tsbuildinfo is given beside the compiler's own fields. */
interface Stamp {
  readonly version: string;
  /** The stamp of each installed file and each config that the program has read. */
  readonly installed: Record<string, string>;
}

export function trackInputs<H extends Host>(ts: typeof TS, host: H, buildOptions: TS.BuildOptions): H {
  const { createProgram, readFile, writeFile } = host;
  const stamps = new Map<string | undefined, Stamp>();
  const buildInfos = new Set<string | undefined>();
  const buildInfoOf = (options: TS.CompilerOptions): string | undefined =>
    ts.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true });

  const parse = (config: string): TS.ParsedCommandLine | undefined =>
    ts.getParsedCommandLineOfConfigFile(config, sharedOptions(ts, buildOptions), {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic() {},
    });

  // A project that refers to `mid` is built again when `lib`, which `mid` passes on, changes.
  host.getParsedCommandLine = (config) => {
    const parsed = parse(config);
    if (!parsed) return undefined;
    buildInfos.add(buildInfoOf(parsed.options));
    addExtendedConfigs(parsed.options, configPathsFor(parsed.fileNames));
    if (!parsed.fileNames.length || !parsed.projectReferences) return parsed;
    const references = new Map(
      parsed.projectReferences.map((each) => [ts.resolveProjectReferencePath(each) as string, each]),
    );
    for (const path of references.keys()) {
      for (const next of parse(path)?.projectReferences ?? []) {
        const nextPath = ts.resolveProjectReferencePath(next);
        if (!references.has(nextPath) && nextPath !== config) references.set(nextPath, next);
      }
    }
    return { ...parsed, projectReferences: [...references.values()] };
  };

  host.createProgram = (...rest) => {
    const builder = createProgram(...rest);
    const sources = builder.getSourceFiles().map(({ fileName }) => fileName);
    const names = [...sources.filter(isInstalled), ...configPathsFor(sources.filter(isOwnSource))];
    const installed = Object.fromEntries(names.map((name) => [name, stampOf(statsOf(name))]));
    stamps.set(buildInfoOf(builder.getCompilerOptions()), { version: BUILD, installed });
    return builder;
  };
  host.writeFile = (fileName, text, ...rest) => {
    const symops = stamps.get(fileName);
    writeFile!(fileName, symops ? JSON.stringify({ ...JSON.parse(text), symops }) : text, ...rest);
  };
  // One that stock tsc or another version of ours has written counts as missing.
  host.readFile = (fileName, encoding) => {
    const text = readFile(fileName, encoding);
    return text === undefined || !buildInfos.has(fileName) || isCurrent(text) ? text : undefined;
  };
  return host;
}

function isCurrent(buildInfo: string): boolean {
  let stamp: Stamp | undefined;
  try {
    stamp = (JSON.parse(buildInfo) as { symops?: Stamp }).symops;
  } catch {
    return false;
  }
  return (
    stamp?.version === BUILD &&
    Object.entries(stamp.installed).every(([name, state]) => stampOf(statsOf(name)) === state)
  );
}
