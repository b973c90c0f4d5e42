import "./globals";

export { defineOperator } from "./defineOperator";
export * from "./functions";
export type * from "./interfaces";
export { NotImplemented } from "./keys";
/** @internal */
export { carry, checkKeys, first } from "./for-compiled-code";
/** @internal */
export { stamp, stampBySource, stampRule } from "./stamp";
/** @internal */
export { forgive, keep, store } from "./store";
export { requireCompiled } from "./requireCompiled";
export { OperatorError } from "./OperatorError";
/** @internal */
export { truth } from "./OperatorError";
/** @internal */
export { text } from "./values";
/** @internal */
export { alarmOver, notice, setConversion } from "./alarm/alarm";
/** @internal */
export { announce, arm, watch } from "./alarm/prototypes";
