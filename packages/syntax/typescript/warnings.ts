import type TS from "typescript";
import {
  analyse,
  findWarnings,
  formatWarning,
  isOwnSource,
  mayHoldDirective,
  type PlacedWarning,
  placeIn,
  resolveOptions,
} from "../../compiler";
import { createTypeScriptReader, type Kinds } from "./reader";

const warned = new WeakSet<TS.SourceFile>();

export function warningsOf(kinds: Kinds, file: TS.SourceFile): PlacedWarning[] {
  if (!isOwnSource(file.fileName) || !mayHoldDirective(file.text)) return [];
  return findWarnings(
    analyse<TS.Node>({ root: file, text: file.text }, createTypeScriptReader(kinds), resolveOptions()),
  ).map(({ node, message }) => ({ start: node.getStart(file), end: node.end, message }));
}

/** Prints a file's warnings, once. As diagnostics they would fail the build, whatever their category. */
export function printWarnings(kinds: Kinds, file: TS.SourceFile): void {
  if (warned.has(file)) return;
  warned.add(file);
  for (const { start, message } of warningsOf(kinds, file))
    console.warn(formatWarning(placeIn(file.fileName, file.text, start), message));
}
