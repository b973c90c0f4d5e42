import "./globals";

export { defineOperator } from "./defineOperator";
export * from "./functions";
export type * from "./interfaces";
export { NotImplemented } from "./keys";
/** @internal */
export { lend } from "./lend";
export { OperatorError } from "./OperatorError";
