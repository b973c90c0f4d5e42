// The source map that a file names in a comment.
import { fileURLToPath } from "node:url";
import { fromComment, fromObject } from "convert-source-map";
import { readText } from "../../system";
import { composeMaps } from "./compose-maps";
import type { Compiled, SourceMap } from "./source";

const NAME = "sourceMappingURL=";

/** The comment, if only line comments follow it. A quote could mean that it is inside a string. */
const COMMENT =
  /(?:\/\/[#@] ?sourceMappingURL=([^\s"'`]+)|\/\*[#@] ?sourceMappingURL=([^\s"'`*]+)\s*\*\/)(?=(?:\s|\/\/[^\n`]*\n|\/\/[^\n`]*$)*$)/y;

/** A file's code without the comment that names its map, which would be false of the output. */
export function splitInputMap(text: string): { code: string; reference?: string } {
  const name = text.lastIndexOf(NAME);
  if (name < 0) return { code: text };
  const start = Math.max(0, name - (text[name - 1] === " " ? 4 : 3));
  COMMENT.lastIndex = start;
  const match = COMMENT.exec(text);
  if (!match) return { code: text };
  return { code: text.slice(0, start) + text.slice(COMMENT.lastIndex), reference: match[1] ?? match[2] };
}

/** The map from our output to the sources of the file's own map. */
export function throughInputMap(ours: SourceMap, reference: string, url: string): SourceMap {
  const earlier = readInputMap(reference, url);
  if (typeof earlier?.mappings !== "string" || !Array.isArray(earlier.sources)) return ours;
  return composeMaps(ours, earlier);
}

/** Another tool's output apart from its map, which it may have given as an object, as JSON or in a comment. */
export function takeOutputMap(output: { code: string; map?: object | string | null }): {
  code: string;
  map?: SourceMap;
} {
  const { code, reference } = splitInputMap(output.code);
  const given =
    typeof output.map === "string" ? (JSON.parse(output.map || "null") as object | null) : output.map;
  return { code, map: (given as SourceMap | undefined) ?? (reference ? readInputMap(reference) : undefined) };
}

/** Nothing if it is missing or is not JSON. Node and the bundlers run such a file too, and map to the file itself. */
function readInputMap(reference: string, url?: string): SourceMap | undefined {
  try {
    if (reference.startsWith("data:")) return fromComment(`//# ${NAME}${reference}`).toObject() as SourceMap;
    const location = new URL(reference, url);
    const map = JSON.parse(readText(fileURLToPath(location))) as SourceMap;
    // Its sources are relative to the map, and the new map is in the file.
    const root = map.sourceRoot ? map.sourceRoot.replace(/\/?$/, "/") : "";
    return {
      ...map,
      sourceRoot: undefined,
      sources: map.sources.map((each) => new URL(root + each, location).href),
    };
  } catch {
    return undefined;
  }
}

/** Code with its source map in a comment, for a tool that reads it as it would a file on the disk. */
export function withInlineMap({ code, map }: Compiled): string {
  return `${code}\n${fromObject(map).toComment()}\n`;
}
