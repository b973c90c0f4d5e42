// TypeScript 5.9 and 6: their programs, emit and internals.
export { engineOf5, parseTsconfig } from "./engine";
export {
  addExtendedConfigs,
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
export { mapDiagnostics } from "./map-diagnostics";
export { refuseUncompiled } from "./neighbours/angular";
export { extendProgram } from "./program";
export { ProgramViews } from "./ProgramViews";
export { canOverload, checkedOf } from "./sources";
export { createTransformer, optionsOfSource } from "./transformer";
export { generatedText, ownFile, resolveAsIn, viewOptions, viewRoots } from "./view-program";
