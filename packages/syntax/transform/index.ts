// One file's text in, its rewritten text and source map out: for the hosts that have no tree of their own.
export { optionsInBabelConfig } from "./babel-config";
export { checkStamps, compile, loadParserNow, recall } from "./compile";
export { composeMaps } from "./compose-maps";
export { isInside, isUserFile, type Language, languageOf, splitId } from "./files";
export { takeOutputMap } from "./input-map";
export type { Compiled, Source } from "./source";
export { SourceError } from "./SourceError";
