import "./globals";

export { defineOperator } from "./defineOperator";
export * from "./functions";
export type * from "./interfaces";
export { NotImplemented } from "./keys";
/** @internal */
export { lend } from "./lend";
export { requireCompiled } from "./requireCompiled";
export { OperatorError } from "./OperatorError";
