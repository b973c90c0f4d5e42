// Questions to either compiler's checker, and what is believed of an operand.
export { assignmentsIn } from "./belief/assignments";
export { Beliefs } from "./belief/Beliefs";
export { isPrimitive, type Value } from "./belief/Values";
export { checkedProgram, type CheckedProgram } from "./checker";
export { type Dialect, type Enums, Queries } from "./Queries";
export { append, memoise, remember } from "../../compiler/maps";
export { adapterIn } from "./adapters";
export type { PlainMethod } from "./plain-methods/Forward";
export { PlainMethods } from "./plain-methods/PlainMethods";
