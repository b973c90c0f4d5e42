import type { Library } from "./libraries";

export const STYLEX: Library = {
  modules: ["@stylexjs/stylex"],
  names: /^(create|createTheme|defineConsts|defineVars|keyframes|positionTry|viewTransitionClass)$/,
  takes: "values",
};
