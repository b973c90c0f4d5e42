import type TS from "typescript";
import {
  analyse,
  findWarnings,
  formatWarning,
  isOwnSource,
  mayHoldDirective,
  resolveOptions,
  type Warning,
} from "../../compiler/src";
import { createReader, type Kinds, locate } from "./reader";

const warned = new WeakSet<TS.SourceFile>();

export function warningsOf(kinds: Kinds, file: TS.SourceFile): Warning<TS.Node>[] {
  if (!isOwnSource(file.fileName) || !mayHoldDirective(file.text)) return [];
  return findWarnings(
    analyse<TS.Node>({ root: file, text: file.text }, createReader(kinds), resolveOptions()),
  );
}

/** Prints a file's warnings, once. As diagnostics they would fail the build, whatever their category. */
export function printWarnings(kinds: Kinds, file: TS.SourceFile): void {
  if (warned.has(file)) return;
  warned.add(file);
  for (const { node, message } of warningsOf(kinds, file))
    console.warn(formatWarning(locate(file, node), message));
}
