// The TypeScript hosts. `v5/` drives 5.9 and 6, `v7/` drives 7, and the files beside them serve both.
// `ts-patch.ts` and `transpile.ts` are entry points that users load.
export { entriesOf, isOurs, optionsOfEntry } from "./entry";
export { walk } from "./nodes";
export { showTyped } from "./show";
export { runTsc } from "./tsc";
export { checkInternals, fileInternals, programInternals } from "./v5/internals";
export { mapDiagnostics } from "./v5/map-diagnostics";
export { canOverload, ProgramViews } from "./v5/ProgramViews";
export { generatedText, ownFile, resolveAsIn, viewOptions, viewRoots } from "./v5/view-program";
export { HELPER_FILE, sameTexts, type View } from "./view-files";
export { warningsOf } from "./warnings";
