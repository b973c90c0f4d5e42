// The view: the text of a file as the type checker is shown it, with overloaded operators as method calls.
// It knows no compiler. A host supplies a Syntax and a Checker, and calls `settle`.
export {
  type Checked,
  type Checker,
  isPrimitiveMember,
  type Member,
  type PrimitiveCategory,
  type Signature,
  type Stray,
  type Syntax,
} from "./checker";
export { adaptersBehind, adapterWarnings } from "./adapters";
export { isReported, READ_ONLY, translateDiagnostic, UNDEFINED_PAIRING } from "./diagnostics";
export { FileView } from "./FileView";
export { HELPER, HELPER_DECLARATIONS } from "./helpers";
export { keyMeantBy } from "./near-misses";
export { callsMethod, changesInPlace, operandType, type Plan } from "./plan/plan";
export { candidateRoutes, type Route } from "./plan/routes";
export { draft, settle } from "./plan/settle";
export { PositionMap } from "./render/PositionMap";
export { MOST_NESTED, type Site } from "./site";
export type { Demand } from "./plan/OperandTypes";
