import type TS from "typescript";

export type Wanted = "output" | "view";

/** Shows a file of one project. If the project does not have the file, there is no text. */
export type Show = (
  config: string,
  fileName: string,
  wanted: Wanted,
) => { text?: string; references: readonly { path: string }[] };

/** Makes a project emit JavaScript alone, whatever its tsconfig says. */
export const ONLY_OUTPUT: TS.CompilerOptions = {
  noEmit: false,
  noEmitOnError: false,
  emitDeclarationOnly: false,
  composite: false,
  declaration: false,
  declarationMap: false,
  // Comments say what is fused.
  removeComments: false,
  sourceMap: false,
  inlineSourceMap: false,
  // Nothing is written. Without a folder, the compiler refuses to emit a JavaScript file over itself.
  outDir: "/symops-show",
};
