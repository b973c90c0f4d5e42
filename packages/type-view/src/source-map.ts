import { decode, encode } from "@jridgewell/sourcemap-codec";
import type { FileView } from "./FileView";

function lineStarts(text: string): number[] {
  return [
    0,
    ...Array.from(text.matchAll(/\r\n?|[\n\u2028\u2029]/g), (match) => match.index + match[0].length),
  ];
}

/** Makes a source map that points into views point into the user's files. `viewOf` takes an index of `sources`. */
export function remapSourceMap<N>(json: string, viewOf: (source: number) => FileView<N> | undefined): string {
  const map = JSON.parse(json) as { mappings: string; sources: string[]; sourcesContent?: string[] };
  const views = map.sources.map((_, index) => {
    const view = viewOf(index);
    if (view && map.sourcesContent) map.sourcesContent[index] = view.source;
    return view?.isRewritten
      ? { map: view.rendering.map, from: lineStarts(view.text), to: lineStarts(view.source) }
      : undefined;
  });
  if (!views.some(Boolean)) return json;
  const lines = decode(map.mappings);
  for (const segment of lines.flat()) {
    const view = segment.length > 1 && views[segment[1]!];
    // The view keeps every line where it was, so only the column moves.
    if (view) segment[3] = view.map.toSource(view.from[segment[2]!] + segment[3]!) - view.to[segment[2]!];
  }
  return JSON.stringify({ ...map, mappings: encode(lines) });
}
