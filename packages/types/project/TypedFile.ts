import type TS from "typescript";
import type { Adapter, OperandType } from "../../compiler";
import type { Guesses } from "../../fusion";
import { cacheKey } from "../../system";
import type { Guessed } from "./class-guesses";
import { needsNothing } from "./needs-nothing";
import type { LoweringTypes } from "./operand-types";
import type { View } from "./view-files";

/** What the lowering is told of each operand of a file. */
export interface TypedFile {
  readonly view: View;
  /** Differs whenever an answer may, for the same text. */
  readonly fingerprint: string;
  /** Whether it is certain that the file stays as it is written. A host then need not read it again. */
  readonly needsNothing: boolean;
  readonly adapters: readonly Adapter[];
  readonly guesses: Guesses;
  typeOf(operand: TS.Node): OperandType;
  /** The same for a tree of another parser's. */
  typeAt(start: number, end: number): OperandType;
}

export function typedFileOf(
  view: View,
  types: LoweringTypes,
  adapters: readonly Adapter[],
  { key, guesses }: Guessed,
): TypedFile {
  const byNode = new Map([...types].map(([{ node }, type]) => [node, type]));
  const bySpan = new Map([...types].map(([{ start, end }, type]) => [`${start} ${end}`, type]));
  return {
    view,
    needsNothing: !adapters.length && needsNothing(view, types),
    adapters,
    guesses,
    fingerprint: cacheKey(
      [...bySpan],
      adapters.map(({ file }) => file),
      key,
    ),
    typeOf: (node) => byNode.get(node) ?? "mixed",
    typeAt: (start, end) => bySpan.get(`${start} ${end}`) ?? "mixed",
  };
}
