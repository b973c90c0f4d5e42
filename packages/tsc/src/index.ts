// `symops tsc`, `symops exec` and `symops show`. `ts-patch.ts` and `transpile.ts` are entry points that users load.
export { runTsc } from "./command";
export { runHooked } from "./exec/command";
export { withHook } from "./exec/environment";
export { showTyped } from "./show/show";
