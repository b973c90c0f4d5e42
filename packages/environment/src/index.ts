// What the tools read from the disk: the installed package, its peers, and the user's package.json.
export { checkAssumptions, hasMethods } from "./assumptions";
export { configuredOptions } from "./configured-options";
export { stampOf, statsOf, unlessOutOfReach, withSlashes } from "./files";
export { foldersUpFrom, lockFilesAbove, withLocalCommands } from "./folders";
export { withInlineMap } from "./inline-map";
export { systemOfPackage } from "./module-system";
export { BUILD, BUILD_FILES, PACKAGE_ROOT, VERSION } from "./package";
export { findModule, hasPeer, installedVersion, requirePeer } from "./peers";
export { Refusal } from "./Refusal";
export { checkVersion, isSupported, isWithin, type VersionRange } from "./versions";
