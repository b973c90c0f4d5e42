// What editors are told. `tsserver-plugin.ts` and `tsserver/` serve TypeScript 5.9 and 6, `lsp/` serves 7,
// and the files beside them serve both.
export { runLanguageServer } from "./lsp/command";
