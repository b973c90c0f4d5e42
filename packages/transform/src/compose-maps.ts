import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";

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
    const [, ...origin] = segmentAt(earlierLines[inputLine] ?? [], inputColumn) ?? [];
    return [column, ...origin] as SourceMapSegment;
  };
  return { ...earlier, mappings: encode(decode(later.mappings).map((line) => line.map(trace))) };
}

/** The last segment of a line that starts at or before a column. */
function segmentAt(line: readonly SourceMapSegment[], column: number): SourceMapSegment | undefined {
  let [low, high] = [0, line.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (line[middle][0] <= column) low = middle + 1;
    else high = middle;
  }
  return line[low - 1];
}
