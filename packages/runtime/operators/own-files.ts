// The paths by which symops recognises its own modules: below `dist`, and without their extensions.
// A module may belong to another copy of symops, or be in the source, so only the end of its path is compared.
// test/unit/runtime/own-files.test.js fails if one of them moves.

export const RUNTIME_FOLDER = "runtime";
export const ADAPTERS_FOLDER = "adapters";
/** What `symops exec` has Node load first: the hook on TypeScript, and the loader. */
export const PRELOADS = { compiler: "hosts/tsc/exec/preload", loader: "hosts/exec/preload" };
