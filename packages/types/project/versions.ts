// The one rule for what is stale, in memory and on the disk, for every host: what is worked out for a file rests on its
// text, its options, and the files that it imports, directly or through others. A declaration file, a config or
// something global reaches every file.
import { dirname, posix } from "node:path";
import type { ResolvedOptions } from "../../compiler";
import { digest, digestOfFile, foldersUpFrom } from "../../system";
import type { ImportGraph } from "./ImportGraph";
import type { Sources } from "./Sources";

/** For each file of a program, a digest of all that it rests on. `options` has the user's own sources. */
export function versionsOf(
  sources: Sources,
  graph: ImportGraph,
  options: ReadonlyMap<string, ResolvedOptions>,
): Map<string, string> {
  const fileNames = [...sources.files.keys()];
  const describe = (fileName: string): string =>
    JSON.stringify([fileName, sources.digestOf(fileName), options.get(fileName), graph.importsOf(fileName)]);
  const seenByAll = graph.upstream(fileNames.filter((fileName) => !options.has(fileName)));
  const manifests = manifestsOf(sources).map((path) => [path, digestOfFile(path)]);
  const setting = digest(
    sources.setup,
    String(sources.overloading().length > 0),
    JSON.stringify(manifests.filter(([, text]) => text)),
    ...fileNames.filter((fileName) => seenByAll.has(fileName)).map(describe),
  );

  const versions = new Map<string, string>();
  for (const circle of graph.circles) {
    const imported = circle
      .flatMap((fileName) => graph.importsOf(fileName))
      .map((each) => versions.get(each));
    const version = seenByAll.has(circle[0])
      ? setting
      : digest(setting, imported.join(), ...circle.map(describe));
    for (const fileName of circle) versions.set(fileName, version);
  }
  return new Map(fileNames.map((fileName) => [fileName, versions.get(fileName)!]));
}

/** The places of the package.json files that may say how a file is read. */
export function manifestsOf(sources: Sources): string[] {
  const read = [...sources.files.keys()].filter((fileName) => sources.digestOf(fileName) !== undefined);
  const folders = [...new Set(read.map(dirname))].flatMap(foldersUpFrom);
  return [...new Set(folders)].sort().map((folder) => posix.join(folder, "package.json"));
}
