// The TypeScript hosts. `v5/` drives 5.9 and 6, `v7/` drives 7, and the files beside them serve both.
// `ts-patch.ts` and `transpile.ts` are entry points that users load.
export { mayOverload } from "./activation";
export { configOf, nearestConfig } from "./command-line";
export { loadEngine } from "./engine";
export { entriesOf, isOurs, optionsOfEntry } from "./entry";
export { isJavaScript, walk } from "./nodes";
export { ProjectService, type TypedFile } from "./project/ProjectService";
export { ProjectViews } from "./project/ProjectViews";
export type { LiveProject } from "./project/Sources";
export { showTyped } from "./show";
export { runTsc } from "./tsc";
export { checkInternals, fileInternals, programInternals } from "./v5/internals";
export { mapDiagnostics } from "./v5/map-diagnostics";
export { canOverload, checkedOf, sourcesOf } from "./v5/sources";
export { generatedText, ownFile, resolveAsIn, viewOptions, viewRoots } from "./v5/view-program";
export { HELPER_FILE, sameTexts, type View } from "./view-files";
export { warningsOf } from "./warnings";
