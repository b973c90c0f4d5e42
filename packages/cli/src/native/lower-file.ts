import type TS from "typescript";
import { analyse } from "../../../core/src/analyse";
import { lower } from "../../../core/src/lower";
import { checkNesting } from "../../../core/src/nesting";
import { RUNTIME } from "../../../core/src/operators";
import type { ResolvedOptions } from "../../../core/src/options";
import type { TypeOracle } from "../../../core/src/prove";
import type { Reader } from "../../../core/src/syntax";
import type { Rewriting } from "../../../type-view/src/source-map";
import { chooseLoading } from "../../../typescript/src/prelude";
import { locate } from "../../../typescript/src/transformer";
import type { Native } from "./api";
import type { Chunk } from "./Splicer";
import { createTextBuilder } from "./text-builder";

export interface Lowering {
  readonly native: Native;
  readonly reader: Reader<TS.Node>;
  readonly options: ResolvedOptions;
  readonly compilerOptions: TS.CompilerOptions;
  formatOf(fileName: string): TS.ResolutionMode;
}

/** A file's TypeScript with its operators lowered, or nothing if it needs no change. */
export function lowerFile(
  { native, reader, options, compilerOptions, formatOf }: Lowering,
  file: TS.SourceFile,
  oracle: TypeOracle<TS.Node> | undefined,
): Rewriting | undefined {
  const analysis = analyse<TS.Node>(file, reader, options, oracle);
  checkNesting(analysis, (node) => locate(file, node));
  const build = createTextBuilder(native, file);
  const prelude = lower(analysis, build, options);
  if (!prelude) return undefined;

  const { imports, runtime, variables, dispatchers } = prelude;
  const { fileName } = file;
  const described = { fileName, impliedNodeFormat: formatOf(fileName) };
  const chunks: Chunk[] = [];
  if (
    chooseLoading(native, described, compilerOptions.module ?? native.ModuleKind.ESNext, analysis) ===
    "require"
  ) {
    const load = `${analysis.shadowsRequire && analysis.system !== "module" ? "module." : ""}require("${RUNTIME}")`;
    const aliases = [...imports].map(([name, local]) => `, ${local} = ${runtime}.${name}`);
    chunks.push(imports.size ? `var ${runtime} = ${load}${aliases.join("")};` : `${load};`);
  } else {
    const names = [...imports].map(([name, local]) => `${name} as ${local}`);
    chunks.push(imports.size ? `import { ${names.join(", ")} } from "${RUNTIME}";` : `import "${RUNTIME}";`);
  }
  if (variables.length) chunks.push(` var ${variables.join(", ")};`);
  for (const { name, parameters, body } of dispatchers) {
    chunks.push(` function ${name}(${parameters.join(", ")}) { return `, body.chunks, "; }");
  }
  build.prepend(chunks);
  return build.splicer.finish();
}
