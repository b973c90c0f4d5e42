// What the types say: the view, what is believed, and what is stale, on TypeScript 5.9, 6 and 7.
export { checksIn } from "./checker/annotated";
export { assignmentsIn } from "./checker/belief/assignments";
export { Beliefs } from "./checker/belief/Beliefs";
export { type Belief, isPrimitive } from "./checker/belief/DeclaredTypes";
export type { CheckedProgram } from "./checker/checker";
export type { PlainMethod } from "./checker/plain-methods/Forward";
export { PlainMethods } from "./checker/plain-methods/PlainMethods";
export { findCompiler } from "./find-compiler";
export { missingAdaptersIn, printAdapterWarnings } from "./project/adapter-warnings";
export type { Engine, LiveProject, Problem, Unsaved } from "./project/Engine";
export { findInstallation, type Installation, loadTypeScript5 } from "./project/installation";
export { Kept } from "./project/Kept";
export { LiveTypes } from "./project/LiveTypes";
export { mayOverload } from "./project/may-overload";
export { ProjectCache } from "./project/ProjectCache";
export { ProjectService } from "./project/ProjectService";
export { ProjectViews } from "./project/ProjectViews";
export {
  entriesOf,
  ENTRY,
  isOurs,
  optionsInTsconfig,
  optionsOfEntry,
  optionsOfProject,
} from "./project/tsconfig-entry";
export { nearestTsconfig, tsconfigOf, tsconfigsAbove } from "./project/tsconfigs";
export type { TypedFile } from "./project/TypedFile";
export { TypedFiles } from "./project/TypedFiles";
export { GLOBALS_FILE, HELPER_FILE, sameTexts, type View } from "./project/view-files";
export { checkBuildInfos } from "./typescript-5/build-info";
export {
  checkInternals,
  fileInternals,
  hostLike,
  innermostEmit,
  programInternals,
  replaceEmit,
  runCommandLine,
} from "./typescript-5/internals";
export { mapDiagnostics } from "./typescript-5/map-diagnostics";
export { refuseUncompiled } from "./typescript-5/neighbours/angular";
export { extendProgram } from "./typescript-5/program";
export { ProgramViews } from "./typescript-5/ProgramViews";
export { canOverload, checkedOf } from "./typescript-5/sources";
export { createTransformer, optionsOfSource } from "./typescript-5/transformer";
export { generatedText, ownFile, resolveAsIn, viewOptions, viewRoots } from "./typescript-5/view-program";
export {
  type API,
  type CompilerDiagnostic,
  loadTypeScript7,
  type ParsedTsconfig,
  startApi,
  type TypeScript7,
} from "./typescript-7/api";
export { Compilation } from "./typescript-7/Compilation";
export { readProject } from "./typescript-7/config";
export { Diagnoses, diagnosticsToSource, messageOf } from "./typescript-7/diagnose";
export { emit, type Emitted } from "./typescript-7/emit";
export { engineOf7 } from "./typescript-7/engine";
export { LiveCompilation } from "./typescript-7/LiveCompilation";
export { READ_ONLY, UNDEFINED_PAIRING } from "./view/diagnostics";
export { FileView } from "./view/FileView";
export { callsMethod, changesInPlace, type Plan } from "./view/plan/plan";
export { candidateRoutes, type Route } from "./view/plan/routes";
export { isPrimitiveMember, type Member } from "./view/questions";
export { PositionMap } from "./view/render/PositionMap";
export { MOST_NESTED, type Operand, type Site } from "./view/site";
