// `tsc --build` calls a project up to date by the times of its own files and of its direct references, before any
// program exists. Our output rests on more. So each .tsbuildinfo says that the project is out of date, and lists the
// rest. `tspc` then always makes a program, and `symops tsc` only if something on that list has changed.
import type TS from "typescript";
import { isInstalled } from "../../compiler";
import { BUILD, filesAreAs, stateOf, statsOf } from "../../system";
import { changeBuildInfo } from "./internals";
import { indirectOutputs } from "./references";

/** What a .tsbuildinfo is given beside the compiler's own fields. */
interface Addition {
  readonly build: string;
  /** The state of each file that the compiler would not look at. */
  readonly inputs: Record<string, string>;
  /** The true values of the fields that say "out of date". */
  readonly own: object;
}

export function markBuildInfo(ts: typeof TS, program: TS.Program, configPaths: readonly string[]): void {
  const names = [
    ...program.getSourceFiles().filter(({ fileName }) => isInstalled(fileName)),
    ...indirectOutputs(ts, program),
  ];
  const paths = [...names.map(({ fileName }) => fileName), ...configPaths];
  const inputs = Object.fromEntries(paths.map((path) => [path, stateOf(statsOf(path))]));
  changeBuildInfo(program, (info) => {
    const own = { version: info.version, checkPending: info.checkPending ?? false };
    const symops: Addition = { build: BUILD, inputs, own };
    // Under `noCheck`, only another version of the compiler puts a project out of date.
    return {
      ...info,
      ...(program.getCompilerOptions().noCheck ? { version: "symops" } : { checkPending: true }),
      symops,
    };
  });
}

/**
 * Has the compiler find no .tsbuildinfo where that is stale or not ours, and find the others as it wrote them.
 * A watcher needs a program of each project, to follow its config.
 */
export function checkBuildInfos(system: TS.System, isWatching: boolean): void {
  const { readFile } = system;
  system.readFile = (fileName, encoding) => {
    const text = readFile(fileName, encoding);
    if (!text || !/^\{"(fileNames|root)":\[/.test(text)) return text;
    let info: { symops?: Addition };
    try {
      info = JSON.parse(text) as typeof info;
    } catch {
      return undefined;
    }
    if (info.symops?.build !== BUILD || !filesAreAs(info.symops.inputs)) return undefined;
    return isWatching ? text : JSON.stringify({ ...info, ...info.symops.own });
  };
}
