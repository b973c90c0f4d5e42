import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { lastAtOrBefore } from "../../compiler";

interface Mapped {
  readonly mappings: string;
}

/**
 * The map from the output of the `later` step to the sources of the `earlier`, whose output was its input.
 * @jridgewell/remapping drops a segment with no source at the start of a line, which is what marks a dispatcher.
 */
export function composeMaps<Earlier extends Mapped>(later: Mapped, earlier: Earlier): Earlier {
  const earlierLines = decode(earlier.mappings);
  const trace = (segment: SourceMapSegment): SourceMapSegment => {
    if (segment.length === 1) return segment;
    const [column, , inputLine, inputColumn] = segment;
    const line = earlierLines[inputLine] ?? [];
    const found = line.at(lastAtOrBefore(line, ([start]) => start, inputColumn));
    return (found && found[0] <= inputColumn ? [column, ...found.slice(1)] : [column]) as SourceMapSegment;
  };
  return { ...earlier, mappings: encode(decode(later.mappings).map((line) => line.map(trace))) };
}
