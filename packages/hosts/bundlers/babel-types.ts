// Babel's callers keep a file's output for as long as that file stays the same. So its types may be out of date, and
// serve only as guesses for fusion, which tests all that it relies on.
import type { PluginHost } from "../../syntax/babel-plugin";
import type { Guesses, Options } from "../../compiler";
import { throughLink } from "../../system";
import { LiveTypes } from "../../types/project";
import { requireCompiler } from "./engine";

/** Babel may make the plugin many times. */
const projects = new Map<string, LiveTypes>();

/** `config` is a path from Babel's root. Without one, the nearest tsconfig counts. */
export function guessesFrom(config: string | undefined, options: Options): PluginHost["guessesFor"] {
  return ({ opts: { filename, root }, code }, { scope, fuse, mayMeasureCoverage }) => {
    if (!filename || scope === "none" || !fuse || mayMeasureCoverage) return undefined;
    const key = JSON.stringify([root, config, options]);
    if (!projects.has(key)) projects.set(key, new LiveTypes(requireCompiler(root!), root!, config, options));
    const guesses = projects.get(key)!.of(throughLink(filename), code)?.guesses;
    return guesses && code.startsWith("\uFEFF") ? afterMark(guesses) : guesses;
  };
}

/** Babel counts a byte order mark, and TypeScript does not. */
function afterMark({ typeAt, isReadonlyAt }: Guesses): Guesses {
  return {
    typeAt: (start, end) => typeAt(start - 1, end - 1),
    isReadonlyAt: (start, end) => isReadonlyAt(start - 1, end - 1),
  };
}
