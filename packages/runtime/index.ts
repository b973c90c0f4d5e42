// What the tools share with the runtime. Loading it has no side effect. `main.ts` and `internal.ts` are the runtime itself.
export { ADAPTERS_FOLDER, PRELOADS, RUNTIME_FOLDER } from "./operators/own-files";
export { sourceKey, stampOfSource } from "./operators/source-key";
export {
  basesOf,
  type BinaryToken,
  COMMUTING,
  type Covers,
  type KeyName,
  keyTexts,
  type Operator,
  operators,
  type Token,
  type UnaryToken,
  type UpdateToken,
} from "./operators/table";
export { RUNTIME_VERSION, WITH_KEY } from "./operators/version";
