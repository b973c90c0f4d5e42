// The TypeScript hosts. `v5/` drives 5.9 and 6, `v7/` drives 7, and the files beside them serve both.
// `ts-patch.ts` and `transpile.ts` are entry points that users load.
export type { CheckedProgram } from "./checker/checker";
export { configOf, nearestConfig } from "./command-line";
export { loadEngine } from "./engine";
export { entriesOf, isOurs, optionsInTsconfig, optionsOfEntry } from "./entry";
export { runHooked } from "./hook/command";
export { withHook } from "./hook/environment";
export { findInstallation, type Installation } from "./installation";
export { isJavaScript, walk } from "./nodes";
export { Inputs } from "./project/Inputs";
export { LiveTypes } from "./project/LiveTypes";
export { ProjectService } from "./project/ProjectService";
export { ProjectViews } from "./project/ProjectViews";
export type { Engine, LiveProject } from "./project/Sources";
export type { TypedFile } from "./project/TypedFiles";
export { showTyped } from "./show";
export { runTsc } from "./tsc";
export { checkInternals, fileInternals, hostLike, programInternals } from "./v5/internals";
export { mapDiagnostics } from "./v5/map-diagnostics";
export { canOverload, checkedOf, sourcesOf } from "./v5/sources";
export {
  generatedText,
  ownFile,
  type ParseCache,
  resolveAsIn,
  viewOptions,
  viewProgramFactory,
  viewRoots,
} from "./v5/view-program";
export { type CompilerDiagnostic, loadTypeScript7, type TypeScript7 } from "./v7/api";
export { Compilation } from "./v7/Compilation";
export { diagnosticsToSource } from "./v7/diagnose";
export { engineOf7 } from "./v7/engine";
export { GLOBALS_FILE, HELPER_FILE, sameTexts, type View } from "./view-files";
export { warningsOf } from "./warnings";
