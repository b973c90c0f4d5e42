// The analysis and the lowering, which every host shares. It knows no parser and no Node API.
// A host shows it a tree through a Reader, and `compileTree` rewrites it through the host's Builder.
export { type Adapter, ADAPTERS, mentions } from "./adapters";
export { mayDefineOperators, needsAlarms } from "./analyse/alarms";
export { analyse, type Analysis } from "./analyse/analyse";
export type { FileFacts } from "./analyse/bind";
export { isCondition } from "./analyse/conditions";
export { Item } from "./analyse/Item";
export type { OperandType } from "./analyse/knowledge";
export { isNullish, type TypeOracle } from "./analyse/prove";
export { directiveWarning, findWarnings, formatWarning, type PlacedWarning } from "./analyse/warnings";
export * from "./basics";
export { compileTree } from "./compile-tree";
export { isEnabled, mayHoldDirective, nativeStarts } from "./directives";
export { isOwnSource } from "./file-names";
export { carriedBy, carriesFormulas, type Stamped, stamped, withoutStamp } from "../fusion/follow/carried";
export {
  type ClassFormulas,
  type Code,
  CONSTANTS,
  type Definition,
  type Formula,
  type Formulas,
  FUNCTIONS,
  isClass,
  memberName,
  type RuleFormulas,
  sizeOf,
  type Statement,
} from "../fusion/follow/formula";
export type { Guesses, Linked, Placed, TypeGuess, ValueClass } from "../fusion/follow/guesses";
export type { Builder, StatementBuilder, Variable } from "./host/builder";
export type { Body, Layout, Span } from "./host/layout";
export type { Declaration, PlainKind, PrimitiveType, Reader, Shape } from "./host/reader";
export { type Loading, requireIn } from "./lower/prelude";
export { mayHoldOperatorCall, PRAGMA } from "./neighbours";
export { binaryOperators, compoundOperators, keyNames, unaryOperators } from "./operators";
export type { Surroundings } from "./options";
export { mappingsOf } from "./text/mappings";
export { remapSourceMap, type Rewriting } from "./text/source-map";
export { createTextBuilder } from "./text/text-builder";
export { needsSemicolon, operatorAfter, pragmasEnd, skipTrivia } from "./text/trivia";
