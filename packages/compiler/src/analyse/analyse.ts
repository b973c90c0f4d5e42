import type { Reader } from "../host/reader";
import { spareOtherCompilers } from "../neighbours";
import type { Settings } from "../options";
import { bind, type FileFacts } from "./bind";
import { spareCompiledCode } from "./compiled-code";
import { guessAll } from "./guess";
import type { Item } from "./Item";
import { fixPlatformValues } from "./platform";
import { isNative, prove, type TypeOracle } from "./prove";
import { readTree, type SourceTree, type Tree } from "./read-tree";
import { fixRecordValues } from "./records";

export interface Analysis<N> extends FileFacts, Tree<N> {}

/** Finds the sites of a file: the operators that may call a method. */
export function analyse<N>(
  file: SourceTree<N>,
  reader: Reader<N>,
  settings: Pick<Settings, "scope" | "constants">,
  oracle?: TypeOracle<N>,
): Analysis<N> {
  const { items, depth } = readTree(file, reader, settings);
  const { facts, free, declarations } = bind(items);
  spareCompiledCode(items, facts.names);
  spareOtherCompilers(items, declarations, file.text);
  fixPlatformValues(free, settings.constants);
  fixRecordValues(declarations);
  prove(items, oracle);
  // Only the forms of sites rest on guesses.
  if (markSites(items)) guessAll(items);
  return { ...facts, items, depth };
}

/** Marks the operators that are not proven native, and measures how deep they go. False if there are none. */
function markSites<N>(items: readonly Item<N>[]): boolean {
  let hasSite = false;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item.operator && !isNative(item)) {
      hasSite = item.isSite = true;
      item.place.stretch.sites++;
      item.height++;
      if (item.isUpdate || !item.consumer!.operator) item.nesting++;
    }
    const { parent } = item;
    if (!parent || !item.height || item.kind === "function") continue;
    parent.height = Math.max(parent.height, item.height);
    parent.nesting = Math.max(parent.nesting, item.nesting);
  }
  return hasSite;
}
