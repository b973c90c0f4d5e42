import type { NativeLibrary } from "./libraries";

export const STYLEX: NativeLibrary = {
  modules: ["@stylexjs/stylex"],
  names: /^(create|createTheme|defineConsts|defineVars|keyframes|positionTry|viewTransitionClass)$/,
  takes: "values",
};
