// A project's tsconfigs and views, and what a change makes stale.
export {
  chooseInput,
  compilesNothing,
  configOf,
  isBuild,
  isPretty,
  MEASUREMENTS,
  nearestConfig,
  optionsOfProject,
  refuseOptions,
} from "./command-line";
export { withKeyTypes } from "./declaration-keys";
export { ImportGraph } from "./ImportGraph";
export {
  errorsInBuildCommand,
  findInstallation,
  type Installation,
  loadTypeScript5,
  reportMissingInput,
  runStock,
} from "./installation";
export { LiveTypes } from "./LiveTypes";
export { mayOverload } from "./may-overload";
export { ProjectService } from "./ProjectService";
export { ProjectViews } from "./ProjectViews";
export type { Edits, Engine, LiveProject, Sources } from "./Sources";
export { entriesOf, ENTRY, isOurs, optionsInTsconfig, optionsOfEntry } from "./tsconfig-entry";
export { type TypedFile, TypedFiles } from "./TypedFiles";
export { GLOBALS_FILE, HELPER_FILE, sameTexts, type View } from "./view-files";
