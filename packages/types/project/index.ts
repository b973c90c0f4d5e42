// A project's tsconfigs and views, and what a change makes stale.
export { missingAdaptersIn, printAdapterWarnings } from "./adapter-warnings";
export { withKeyTypes } from "./declaration-keys";
export type { Compiler, Engine, LiveProject, Unsaved } from "./Engine";
export { ImportGraph } from "./ImportGraph";
export { findInstallation, type Installation, loadTypeScript5 } from "./installation";
export { Kept } from "./Kept";
export { LiveTypes } from "./LiveTypes";
export { mayOverload } from "./may-overload";
export { ProjectRecord } from "./ProjectRecord";
export { ProjectService } from "./ProjectService";
export { ProjectViews } from "./ProjectViews";
export type { Sources } from "./Sources";
export {
  entriesOf,
  ENTRY,
  isOurs,
  optionsInTsconfig,
  optionsOfEntry,
  optionsOfProject,
} from "./tsconfig-entry";
export { tsconfigOf, nearestTsconfig, tsconfigsAbove } from "./tsconfigs";
export type { TypedFile } from "./TypedFile";
export { TypedFiles } from "./TypedFiles";
export { GLOBALS_FILE, HELPER_FILE, sameTexts, type View } from "./view-files";
