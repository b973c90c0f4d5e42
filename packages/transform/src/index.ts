// One file's text in, its rewritten text and source map out: for the hosts that have no tree of their own.
export { optionsInBabelConfig } from "./babel-config";
export { compile, type Compiled, loadBabel, type Source } from "./compile";
export { isInside, isUserFile, type Language, languageOf, splitId } from "./files";
export { SourceError } from "./parse";
