// `symops`: what users import.
import "./globals";

export { type DefineOptions, defineOperator } from "./defineOperator";
export * from "./functions";
export type * from "./interfaces";
export { NotImplemented } from "./keys";
export { OperatorError } from "./OperatorError";
export { requireCompiled } from "./requireCompiled";
export type { Definition } from "./rule-types";
