// The analysis and the lowering, which every host shares. It knows no parser and no Node API.
// A host shows it a tree through a Reader, and `compileTree` rewrites it through the host's Builder.
export { type Adapter, adapterIn, ADAPTERS, mentions } from "./adapters";
export { mayDefineOperators, needsAlarms } from "./analyse/alarms";
export { analyse, type Analysis } from "./analyse/analyse";
export type { FileFacts } from "./analyse/bind";
export { isCondition } from "./analyse/conditions";
export { Item } from "./analyse/Item";
export type { OperandType } from "./analyse/knowledge";
export { importCalledBy, isAssigned } from "./analyse/members";
export { isNullish, type TypeOracle } from "./analyse/prove";
export { spansIn } from "./analyse/read-tree";
export type { Binding } from "./analyse/Scope";
export { directiveWarning, findWarnings, formatWarning, type PlacedWarning } from "./analyse/warnings";
export { compileTree } from "./compile-tree";
export { isEnabled, mayHoldDirective, nativeStarts } from "./directives";
export { isInstalled, isOwnSource, type ModuleSystem, systemOfExtension } from "./file-names";
export type { Builder, StatementBuilder, Variable } from "./host/builder";
export type { FileFusion, Fuser } from "./host/fusion";
export type { Body, Layout, Span } from "./host/layout";
export type { Declaration, PlainKind, PrimitiveType, Reader, Shape, Syntax } from "./host/reader";
export { Emitter, type Lowered, type Repeatable } from "./lower/Emitter";
export { mayStandInPlace } from "./lower/in-place";
export { Locals } from "./lower/Locals";
export { lowerTerm } from "./lower/lower-operation";
export { callMethod } from "./lower/method-call";
export type { Term } from "./lower/operation";
export { type Loading, requireIn } from "./lower/prelude";
export { append, memoise, remember } from "./maps";
export { HELPER, INLINE_LOADER, INTERNAL, RUNTIME, STAMP_PREFIX } from "./module-names";
export { PRAGMA } from "./neighbours/pragmas";
export { mayHoldOperatorCall } from "./neighbours/svelte";
export type { Accepted } from "./operands/accepted";
export {
  acceptedIn,
  type AcceptedInFile,
  findOperandChecks,
  type OperandCheck,
  readAnnotated,
} from "./operands/checks";
export { binaryOperators, compoundOperators, keyNames, unaryOperators } from "./operators";
export {
  checkOptions,
  type Options,
  type ResolvedOptions,
  resolveOptions,
  type Settings,
  type Surroundings,
} from "./options";
export { SymopsError } from "./SymopsError";
export { lineAndColumn, lineStarts, placeIn } from "./text/lines";
export { mappingsOf } from "./text/mappings";
export { lastAtOrBefore } from "./text/search";
export { remapSourceMap, type Rewriting } from "./text/source-map";
export { type Labels, type Part, type Spliced, Splicer } from "./text/Splicer";
export { createTextBuilder } from "./text/text-builder";
export { needsSemicolon, operatorAfter, pragmasEnd, skipTrivia } from "./text/trivia";
