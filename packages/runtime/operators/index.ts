// The one operator table. The runtime and the compiler both read it, so loading it has no side effect.
export * from "./table";
export { sourceKey, stampOfSource } from "./source-key";
export * from "./own-files";
