import type { Settings } from "../../compiler/src/basics";
import { cached } from "./cache";
import { splitInputMap, throughInputMap } from "./input-map";
import type { Compiled, Outcome, Source, SourceMap } from "./source";

/** Rewrites a file's operators and leaves all other syntax to the host. Returns nothing if nothing changes. */
export function compile(
  text: string,
  source: Source,
  options: Settings,
  warn: (message: string) => void = console.warn,
): Compiled | undefined {
  if (options.scope === "none") return undefined;
  const content = text.replace(/^\uFEFF/, "");
  const { code, reference } = splitInputMap(content);
  const run = (): Outcome => loadRewriter().rewrite(code, source, options);
  // Types come from other files too, so they may change while this one does not.
  const { rewritten, warnings } = source.typeAt ? run() : cached([source, options], code, run);
  for (const warning of warnings) warn(warning);
  if (!rewritten) return undefined;

  const { file, url } = source;
  const { names, mappings } = rewritten;
  const map: SourceMap = { version: 3, sources: [url ?? file], sourcesContent: [content], names, mappings };
  return { code: rewritten.code, map: url && reference ? throughInputMap(map, reference, url) : map };
}

/** For a host that cannot load an ES module, as the parser is, while it loads another. */
export function loadParserNow(): void {
  loadRewriter().loadParser();
}

let rewriter: typeof import("./rewrite") | undefined;

/** A process that finds every file in the cache loads neither a parser nor the analysis. */
function loadRewriter(): typeof import("./rewrite") {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on demand
  return (rewriter ??= require("./rewrite") as typeof import("./rewrite"));
}
