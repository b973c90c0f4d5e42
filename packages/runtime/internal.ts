// `symops/internal`: what compiled code imports. It may change in any release.
export { alarmOver, notice, setConversion } from "./alarm/alarm";
export { announce, arm, watch } from "./alarm/prototypes";
export {
  arePrimitives,
  checkKeys,
  checkRuntime,
  decline,
  first,
  isArray,
  mayBeOf,
  shareForWith,
} from "./for-compiled-code";
export { keys } from "./keys";
export * from "./main";
export { truth } from "./OperatorError";
export { stamp, stampBySource, stampRule } from "./stamp";
export { forgive, keep, store } from "./store";
export { isClass, text } from "./values";
