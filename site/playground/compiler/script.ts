// Makes a compiled file into a script for the sandbox.
import ts from "typescript";
import { NOTE_THROW } from "../messages";
import type { Output } from "./files";

/** throw x  →  throw playground$throw(x). A thrown string has no stack to tell its line. */
const noteThrows: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const { createCallExpression, createIdentifier, updateThrowStatement } = context.factory;
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isThrowStatement(node)) return node;
    return updateThrowStatement(
      node,
      createCallExpression(createIdentifier(NOTE_THROW), [], [node.expression]),
    );
  };
  return (file) => ts.visitEachChild(file, visit, context);
};

/** Imports and exports become CommonJS, so that the sandbox can link the files. Decorators are lowered too. */
export function scriptOf(code: string): Output {
  const { outputText, sourceMapText } = ts.transpileModule(code, {
    fileName: "output.js",
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      esModuleInterop: true,
      sourceMap: true,
    },
    transformers: { before: [noteThrows] },
  });
  return { code: outputText, map: sourceMapText! };
}
