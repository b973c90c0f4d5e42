import type { Reader } from "../host/reader";
import type { Settings } from "../options";
import { bind, type FileFacts } from "./bind";
import { spareCompiledCode } from "./compiled-code";
import { guessAll } from "./guess";
import type { Item } from "./Item";
import { spareOtherCompilers } from "./other-compilers";
import { fixPlatformValues } from "./platform";
import { isNative, prove, type TypeOracle } from "./prove";
import { readTree, type SourceTree } from "./read-tree";
import { fixRecordValues } from "./records";

export interface Analysis<N> extends FileFacts {
  /** Every node that runs, children before their parents. */
  readonly items: readonly Item<N>[];
}

/** Finds the sites of a file: the operators that may call a method. */
export function analyse<N>(
  file: SourceTree<N>,
  reader: Reader<N>,
  settings: Pick<Settings, "scope" | "constants">,
  oracle?: TypeOracle<N>,
): Analysis<N> {
  const items = readTree(file, reader, settings);
  const facts = bind(items);
  spareCompiledCode(items);
  spareOtherCompilers(items);
  fixPlatformValues(items, settings.constants);
  fixRecordValues(items);
  prove(items, oracle);
  guessAll(items);
  markSites(items);
  return { ...facts, items };
}

/** Marks the operators that are not proven native, and measures how deep they go. */
function markSites<N>(items: readonly Item<N>[]): void {
  for (const item of items) {
    item.isSite = !!item.operator && !isNative(item);
    if (item.isSite) {
      item.place.stretch.sites++;
      item.height++;
      if (item.isUpdate || !item.consumer!.operator) item.nesting++;
    }
    const { parent } = item;
    if (!parent || !item.height || item.shape.is === "function") continue;
    parent.height = Math.max(parent.height, item.height);
    parent.nesting = Math.max(parent.nesting, item.nesting);
  }
}
