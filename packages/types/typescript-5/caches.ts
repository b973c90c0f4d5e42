// tsc's output does not depend on types, and every cache around it assumes so. Ours does. So either the cache
// is made to see what a file's types come from, or the file is compiled without them.
import { utimesSync } from "node:fs";
import type TS from "typescript";
import { SymopsError } from "../../compiler";
import { BUILD, cacheKey, Inputs, optionsFor, Signal } from "../../system";
import type { ProjectViews } from "../project/ProjectViews";
import { fileInternals, isSolutionBuild, setVersion, watchMissingFile } from "./internals";
import { indirectOutputs } from "./references";

/** Tells whether the host would emit a file again if its types changed. */
export function typesAreTracked(
  ts: typeof TS,
  program: TS.Program,
  views: ProjectViews,
): (file: TS.SourceFile) => boolean {
  // `tsc --build --watch` follows only the projects that are referred to directly.
  const unseen =
    isSolutionBuild(program) && program.getCompilerOptions().watch ? indirectOutputs(ts, program) : [];
  const reached = unseen.length ? views.graph.downstream(unseen.map(({ fileName }) => fileName)) : undefined;
  // ts-jest and ts-loader ask a language service, and keep its answer until a near import changes.
  return (file) => !fileInternals(file).scriptSnapshot && !reached?.has(file.fileName);
}

/**
 * An incremental build writes a file's JavaScript again only if the file's version or a direct import has
 * changed. So a file's version also covers our own, our options and, if it has sites, all that it rests on.
 */
export function extendVersions(program: TS.Program, views: ProjectViews): void {
  for (const file of program.getSourceFiles()) {
    const { version, scriptSnapshot } = fileInternals(file);
    // Only a builder gives files a version and no snapshot. A language service has its own use for versions.
    if (version === undefined || scriptSnapshot || file.isDeclarationFile) continue;
    const ours = cacheKey(BUILD, views.rewritingVersionOf(file.fileName));
    setVersion(file, `${version.split("+symops")[0]}+symops${ours}`);
  }
}

/**
 * Has `tsc --watch` make a new program when a config changes. It has no way to be told of a file that is not a source,
 * but it does watch for a missing one to appear. So each program gets one, which is made when it is time.
 */
export function watchConfigs(program: TS.Program, views: ProjectViews, configs: Inputs): void {
  const signal = Signal.temporary();
  watchMissingFile(program, signal.file);
  configs.add(views.configPaths);
  const onChange = (): void => {
    try {
      for (const { fileName } of views.all()) optionsFor(fileName);
      // `tsc --build` watches no missing files, but it does watch the tsconfig.
      if (isSolutionBuild(program))
        utimesSync(program.getCompilerOptions().configFilePath as string, new Date(), new Date());
      else signal.send();
    } catch (error) {
      // It may be right again at the next save.
      if (!(error instanceof SymopsError)) throw error;
      console.error(error.message);
    }
  };
  configs.watch(onChange, { keepsProcessAlive: false });
}
