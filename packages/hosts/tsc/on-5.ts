// `symops tsc` on TypeScript 5.9 and 6: tsc's own command, with the hook on its `createProgram`.
import { explainOverflow, readTextIfAny } from "../../system";
import { checkBuildInfos, type Installation, optionsOfProject, runCommandLine } from "../../types";
import { isBuild, MEASUREMENTS, refuseOptions } from "./command-line";
import { loadHookedCompiler } from "./exec/internals";
import { beforeEachProgram } from "./exec/program";

export function runTsc5(installation: Installation, args: string[]): void {
  const ts = loadHookedCompiler(installation);
  let rootNames: readonly string[] = [];
  beforeEachProgram((names, options) => {
    rootNames = names;
    refuseOptions(installation, options, MEASUREMENTS);
    if (!options.listFilesOnly) optionsOfProject(options);
  });
  if (isBuild(args))
    checkBuildInfos(
      ts.sys,
      args.some((arg) => /^--?w(atch)?$/i.test(arg)),
    );
  try {
    runCommandLine(ts, args);
  } catch (error) {
    throw explainOverflow(
      error,
      rootNames.map((fileName) => ({ fileName, text: readTextIfAny(fileName) ?? "" })),
    );
  }
}
