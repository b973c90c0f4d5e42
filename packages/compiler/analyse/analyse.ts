import type { Reader } from "../host/reader";
import { spareOtherCompilers } from "../neighbours/all";
import type { Settings } from "../options";
import { Annotations } from "./annotated";
import { bind, type FileFacts } from "./bind";
import { spareCompiledCode } from "./compiled-code";
import { guessAll } from "./guess";
import type { Item } from "./Item";
import { fixObjectLiterals } from "./object-literals";
import { fixPlatformValues } from "./platform";
import { isNative, prove, type TypeOracle } from "./prove";
import { readTree, type SourceTree, type Tree } from "./read-tree";

export interface Analysis<N> extends FileFacts, Tree<N> {}

/** Finds the sites of a file: the operators that may call a method. */
export function analyse<N>(
  file: SourceTree<N>,
  reader: Reader<N>,
  settings: Pick<Settings, "scope" | "constants">,
  oracle?: TypeOracle<N> | Annotations<N>,
): Analysis<N> {
  const { items, depth } = readTree(file, reader, settings);
  const { facts, free, declarations } = bind(items);
  spareCompiledCode(items, facts.names);
  spareOtherCompilers(items, declarations, file.text);
  fixPlatformValues(free, settings.constants);
  fixObjectLiterals(declarations);
  if (typeof oracle === "object") oracle.apply(items);
  prove(items, typeof oracle === "function" ? oracle : undefined);
  // Only the forms of sites rest on guesses.
  if (markSites(items)) guessAll(items);
  return { ...facts, items, depth };
}

/** Marks the operators that are not proven native, and measures how deep they go. False if there are none. */
function markSites<N>(items: readonly Item<N>[]): boolean {
  let hasSite = false;
  /** The strings that hold a character which no number has. */
  const words = new Set<Item<N>>();
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const isSumOfText = item.token === "+" && item.known === "string";
    if (
      isSumOfText &&
      item.parts.some(({ bare }) => words.has(bare) || /[^\d.eE+-]/.test(textOf(bare) ?? ""))
    )
      words.add(item);
    if (item.operator && !isNative(item)) {
      hasSite = item.isSite = true;
      item.height++;
      const left = item.parts[0].bare;
      item.isJoin = isSumOfText && (words.has(left) || /(^|\D)$|[^\d.eE+-]/.test(textOf(left) ?? "0"));
      if (!item.isJoin) item.place.stretch.sites++;
      if (!item.isJoin && (item.isUpdate || !item.consumer!.operator)) item.nesting++;
    }
    const { parent } = item;
    if (!parent || !item.height || item.kind === "function") continue;
    parent.height = Math.max(parent.height, item.height);
    parent.nesting = Math.max(parent.nesting, item.nesting);
  }
  return hasSite;
}

function textOf<N>({ shape }: Item<N>): string | undefined {
  // A template's text is raw, so an escape in it may stand for a digit.
  if (shape.is === "template") return shape.text?.includes("\\") ? undefined : shape.text;
  return shape.is === "literal" ? shape.text : undefined;
}
