// What a host needs before it knows that a file must be parsed. Unlike the index, this loads no analysis.
export { isInstalled, type ModuleSystem, systemOfExtension, isOwnSource } from "./file-names";
export { INLINE_LOADER, RUNTIME, STAMP_PREFIX } from "./module-names";
export {
  checkOptions,
  type Surroundings,
  type Options,
  type ResolvedOptions,
  resolveOptions,
  type Settings,
} from "./options";
export { SymopsError } from "./SymopsError";
export { lineAndColumn, lineStarts, placeIn } from "./text/lines";
export { lastAtOrBefore } from "./text/search";
