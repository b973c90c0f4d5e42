// TypeScript 7, which takes no transformers and is given text.
export {
  type API,
  type CompilerDiagnostic,
  type Config,
  loadTypeScript7,
  requireTypeScript7,
  startApi,
  type TypeScript7,
  withApi,
} from "./api";
export { Compilation } from "./Compilation";
export { readProject } from "./config";
export { Diagnoses, diagnosticsToSource } from "./diagnose";
export { emit, type Emitted } from "./emit";
export { engineOf7 } from "./engine";
