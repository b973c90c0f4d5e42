// The disk and the process: the config, peers, oxc's parser, the cache, and which files have changed.
export { configsAround, keyOfConfigs } from "./all-configs";
export { parseCommand } from "./arguments";
export { checkAssumptions, hasMethods } from "./assumptions";
export { CacheEntry, digest } from "./cache";
export { CONFIG_FILE, configOfFolder, configPathsFor, type HostOptions, optionsFor } from "./config";
export {
  BYTE_ORDER_MARK,
  filesAreAs,
  markOf,
  readText,
  readTextIfAny,
  stateOf,
  stateOfFiles,
  statsOf,
  unlessOutOfReach,
  withoutMark,
  withSlashes,
} from "./files";
export { findFiles } from "./find-files";
export {
  foldersUpFrom,
  LOADER_ROOT,
  lockFilesAbove,
  nearestFile,
  withLocalCommands,
  workspaceOf,
} from "./folders";
export { type Pattern, patternMatcher, unmatchedPattern } from "./globs";
export { Inputs } from "./Inputs";
export { cacheKey, parseJson } from "./json";
export { throughLink } from "./links";
export { digestOfFile, type Look, Looks } from "./Looks";
export { idOfFile, systemOfPackage } from "./manifests";
export { BUILD, BUILD_FILES, ownPath, PACKAGE_ROOT, VERSION } from "./package";
export { declaredBy, namesIn } from "./parser/declarations";
export { placeDeeperThan } from "./parser/deep";
export { directivesIn, type ESTree, functionOf, keyOf, type Node, type Program } from "./parser/nodes";
export { explainOverflow, SAFE_DEPTH } from "./parser/overflow";
export { commentsOf, importParser, loadParser, parse, type Parser, requireParser } from "./parser/parse";
export { createOxcReader, NO_PARTS, NOTHING } from "./parser/reader";
export { findModule, hasPeer, installedVersion, requirePeer, versionIn } from "./peers";
export { during } from "./phases";
export { Signal } from "./Signal";
export { compilerOptionsOf } from "./tsconfig";
export { checkVersion, isSupported, isWithin } from "./versions";
export { tellWebpackOfConfigs } from "./webpack";
