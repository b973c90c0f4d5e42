import "./globals";

export { defineOperator } from "./defineOperator";
export * from "./functions";
export type * from "./interfaces";
export { NotImplemented } from "./keys";
/** @internal */
export { carry, checkKeys, first, lend } from "./for-compiled-code";
/** @internal */
export { stamp, stampAs, stampRule } from "./stamp";
/** @internal */
export { forgive, keep, store } from "./store";
export { requireCompiled } from "./requireCompiled";
export { OperatorError } from "./OperatorError";

// For the alarm, which is built apart.
/** @internal */
export { unarmed } from "./defineOperator";
/** @internal */
export { overloads } from "./dispatch";
