// Stands in for the TypeScript 7 extension, which only the marketplace has. It is a plain client of the real
// `tsc --lsp`, with `registerLspMiddleware` as `typescript/vscode` declares it.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

exports.activate = async () => {
  const transformers = new Map();
  const root = vscode.workspace.workspaceFolders[0].uri.fsPath;
  const tsc = require
    .resolve("typescript/package.json", { paths: [root] })
    .replace("package.json", "bin/tsc");
  const sendRequest = async (type, params, token, next) => {
    const result = await next(type, params, token);
    const transformer = transformers.get(type.method ?? type);
    return transformer ? transformer(result, { params: structuredClone(params) }) : result;
  };
  const client = new LanguageClient(
    "typescript-7",
    { command: process.execPath, args: [tsc, "--lsp", "--stdio"] },
    { documentSelector: [{ language: "typescript" }], middleware: { sendRequest } },
  );
  await client.start();
  return {
    registerLspMiddleware(method, transformer) {
      transformers.set(method, transformer);
      return { dispose: () => transformers.delete(method) };
    },
  };
};
