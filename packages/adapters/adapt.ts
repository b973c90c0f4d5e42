// `symops/adapt`
export { adapt } from "./adapt-class";
export { adaptDecimal } from "./adapt-decimal";
export type { AdaptOptions, Methods } from "./adapt-types";
export type { Numeric } from "./numeric";
