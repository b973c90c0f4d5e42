// TypeScript 5.9 and 6: their programs, emit and internals.
export { engineOf5 } from "./engine";
export {
  checkInternals,
  fileInternals,
  type FrontEnd,
  hostLike,
  innermostEmit,
  programInternals,
  programOfBuilder,
  replaceEmit,
  sharedOptions,
  withFrontEnd,
} from "./internals";
export { LiveProgram } from "./LiveProgram";
export { mapDiagnostics } from "./map-diagnostics";
export { extendProgram } from "./program";
export { canOverload, checkedOf, sourcesOf } from "./sources";
export { createTransformer } from "./transformer";
export {
  generatedText,
  ownFile,
  type ParseCache,
  resolveAsIn,
  viewOptions,
  viewProgramFactory,
  viewRoots,
} from "./view-program";
