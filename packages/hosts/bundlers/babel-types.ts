// Babel's callers keep a file's output for as long as that file stays the same. So its types may be out of date, and
// serve only as guesses for fusion, which tests all that it relies on.
import { type Options, remember } from "../../compiler";
import type { GuessesFor } from "../../syntax";
import { markOf, throughLink } from "../../system";
import { findCompiler, LiveTypes } from "../../types";

/** Babel may make the plugin many times. */
const projects = new Map<string, LiveTypes>();

/** `config` is a path from Babel's root. Without one, the nearest tsconfig counts. */
export function guessesFrom(config: string | undefined, options: Options): GuessesFor {
  return ({ opts: { filename, root }, code }, { scope, fuse, mayMeasureCoverage }) => {
    if (!filename || scope === "none" || !fuse || mayMeasureCoverage) return undefined;
    const key = JSON.stringify([root, config, options]);
    const types = remember(projects, key, () => new LiveTypes(findCompiler(root!), root!, config, options));
    const guesses = types.of(throughLink(filename), code)?.guesses;
    // Babel counts a byte order mark, and TypeScript does not.
    const shift = markOf(code).length;
    return guesses && (({ start, end }) => guesses({ start: start - shift, end: end - shift }));
  };
}
