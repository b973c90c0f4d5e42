// TypeScript's trees, of any version: their reader, and small questions about them.
export { computesEnumMember, mayHoldConstEnum } from "./enums";
export { createLayout } from "./layout";
export { chooseLoading } from "./loading";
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
} from "./nodes";
export { countDirectives, createReader, createSyntax, type Kinds, locate } from "./reader";
export { tokenTexts } from "./tokens";
export { printWarnings, warningsOf } from "./warnings";
