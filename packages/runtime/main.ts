// `symops`: what users import.
import "./globals";

export { defineOperator } from "./defineOperator";
export * from "./functions";
export type * from "./interfaces";
export { NotImplemented } from "./keys";
export { OperatorError } from "./OperatorError";
export { requireCompiled } from "./requireCompiled";
