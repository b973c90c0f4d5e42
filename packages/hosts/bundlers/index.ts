// Each other file here is an entry point that users load, or serves one.
export { default as esbuildPlugin } from "./esbuild.js";
