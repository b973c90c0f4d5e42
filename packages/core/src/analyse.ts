import { bind, type FileFacts } from "./bind";
import { spareCompiledCode } from "./injected";
import type { ResolvedOptions } from "./options";
import { prove, type TypeOracle } from "./prove";
import type { Reader } from "./syntax";
import { type Item, readTree } from "./tree";

export interface Analysis<N> extends FileFacts {
  /** Every node that runs, children before their parents. */
  readonly items: readonly Item<N>[];
}

/** Finds the sites of a file: the operators that may call a method. */
export function analyse<N>(
  root: N,
  reader: Reader<N>,
  options: Pick<ResolvedOptions, "scope">,
  oracle?: TypeOracle<N>,
): Analysis<N> {
  const items = readTree(root, reader, options);
  const facts = bind(items);
  spareCompiledCode(items);
  prove(items, oracle);
  return { ...facts, items };
}
