// Turns expressions on small classes into arithmetic on their fields. docs/architecture.md has its four steps.
export type { Guesses, TypeGuess } from "./follow/guesses";
export { withoutChangedStamps } from "./formulas/changed";
export { mayDefine } from "./formulas/FileFormulas";
export { fuserFor } from "./fuser";
export { Library } from "./link/Library";
export { Linker } from "./link/Linker";
export { publishedStates } from "./link/published";
