// `symops tsc`, `symops show`, and the hook that `symops exec` puts on the compiler. `ts-patch.ts` and `transpile.ts` are entry points that users load.
export { runTsc } from "./command";
export { withHook, withPreload } from "./exec/environment";
export { showTyped } from "./show/show";
