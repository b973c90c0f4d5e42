import { decode, encode } from "@jridgewell/sourcemap-codec";
import { lineAndColumn, lineStarts } from "./lines";

/** A text that a compiler was given in place of the user's `source`. */
export interface Rewriting {
  readonly source: string;
  readonly text: string;
  toSource(position: number): number;
}

/**
 * Makes a source map that points into rewritten texts point into the user's. `rewritingOf` takes an index of `sources`.
 * A library would need a second map, which knows only the starts of tokens. `toSource` knows every position.
 */
export function remapSourceMap(json: string, rewritingOf: (source: number) => Rewriting | undefined): string {
  const map = JSON.parse(json) as { mappings: string; sources: string[]; sourcesContent?: string[] };
  const sources = map.sources.map((_, index) => {
    const rewriting = rewritingOf(index);
    if (rewriting && map.sourcesContent) map.sourcesContent[index] = rewriting.source;
    return rewriting && { rewriting, from: lineStarts(rewriting.text), to: lineStarts(rewriting.source) };
  });
  if (!sources.some(Boolean)) return json;
  const lines = decode(map.mappings);
  for (const segment of lines.flat()) {
    const source = segment.length > 1 && sources[segment[1]!];
    if (!source) continue;
    [segment[2], segment[3]] = lineAndColumn(
      source.to,
      source.rewriting.toSource(source.from[segment[2]!] + segment[3]!),
    );
  }
  return JSON.stringify({ ...map, mappings: encode(lines) });
}
