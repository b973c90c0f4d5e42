// The ways into other tools. Most files here are entry points that users load; these are what the commands need.
export { runLanguageServer } from "./editor/lsp/command";
export { exec } from "./exec/command";
export { runTsc } from "./tsc/command";
