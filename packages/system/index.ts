// What the tools read from the disk: the config, the installed package, its peers, and the user's package.json.
export { SymopsError } from "../compiler/basics";
export { parseCommand } from "./arguments";
export { checkAssumptions, hasMethods } from "./assumptions";
export { CacheEntry, digest } from "./cache";
export {
  type Config,
  CONFIG_FILE,
  configOfFolder,
  configPathsFor,
  configsAround,
  type HostOptions,
  keyOfConfigs,
  optionsFor,
} from "./config";
export { readText, stampOf, statsOf, unlessOutOfReach, withSlashes } from "./files";
export {
  foldersUpFrom,
  LOADER_ROOT,
  lockFilesAbove,
  nearestFile,
  withLocalCommands,
  workspaceOf,
} from "./folders";
export { globMatcher, type Pattern, patternMatcher, unmatchedPattern } from "./globs";
export { withInlineMap } from "./inline-map";
export { Inputs } from "./Inputs";
export { digestOfFile, type Look, Looks } from "./Looks";
export { cacheKey, parseJson } from "./json";
export { throughLink } from "./links";
export { optionsInManifest, systemOfPackage } from "./manifests";
export { BUILD, BUILD_FILES, ownPath, PACKAGE_ROOT, VERSION } from "./package";
export { findModule, hasPeer, installedVersion, requirePeer, versionIn } from "./peers";
export { during } from "./phases";
export { Signal } from "./Signal";
export { tellWebpackOfConfigs } from "./webpack";
export { checkVersion, isSupported, isWithin, type VersionRange } from "./versions";
