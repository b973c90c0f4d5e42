// A reader for each parser's trees, the Babel plugin, and `compile`: a file's text in, its rewritten text out.
export { definePlugin, type GuessesFor, isOurPlugin } from "./babel-plugin/plugin";
export { SCRIPT } from "./estree/written";
export { checkStamps, compile, recall } from "./transform/compile";
export { composeMaps } from "./transform/compose-maps";
export { isInside, isUserFile, type Language, languageOf, splitId } from "./transform/files";
export { takeOutputMap, withInlineMap } from "./transform/input-map";
export type { Compiled, Source } from "./transform/source";
export { SourceError } from "./transform/SourceError";
export { computesEnumMember, mayHoldConstEnum } from "./typescript/enums";
export { createLayout } from "./typescript/layout";
export { chooseLoading } from "./typescript/loading";
export {
  defaultOf,
  importsOf,
  isConstant,
  isConstCast,
  isFunction,
  isGenerated,
  isGlobalFile,
  isJavaScript,
  isLiteral,
  isMember,
  isScript,
  nameOf,
  partsOfCall,
  resultsOf,
  unwrap,
  walk,
} from "./typescript/nodes";
export {
  countDirectives,
  createSyntax,
  createTypeScriptReader,
  type Kinds,
  locate,
} from "./typescript/reader";
export { tokenTexts } from "./typescript/tokens";
export { printWarnings, warningsOf } from "./typescript/warnings";
