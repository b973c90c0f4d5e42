import type TS from "typescript";
import { type FileFacts, type Loading, requireIn, systemOfExtension } from "../../compiler";

/**
 * How a file's output loads the runtime. `format` is the `module` option, with the compiler's default filled in.
 * TypeScript cannot turn a named import that it has not checked into another module system, so AMD, UMD and
 * System output get a namespace import.
 */
export function chooseLoading(
  { ModuleKind: M }: Pick<typeof TS, "ModuleKind">,
  file: Pick<TS.SourceFile, "fileName" | "impliedNodeFormat">,
  format: TS.ModuleKind,
  facts: FileFacts,
): Loading {
  let system = systemOfExtension(file.fileName);
  if (format >= M.Node16 && format <= M.NodeNext)
    system ??= file.impliedNodeFormat === M.ESNext ? "module" : "commonjs";
  if (facts.system === "commonjs" || format <= M.CommonJS) system ??= "commonjs";
  if (system) return system === "module" ? "import" : requireIn(facts);
  if (format >= M.ES2015) return "import";
  return facts.system ? "namespace" : requireIn(facts);
}
