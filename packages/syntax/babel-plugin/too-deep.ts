import type { ConfigAPI, ParserOptions, traverse } from "@babel/core";
import type * as T from "@babel/types";
import { explainOverflow, placeDeeperThan, SAFE_DEPTH } from "../../system";

type Parse<Result> = (text: string, options: ParserOptions & { sourceFileName?: string }) => Result;

/**
 * Babel overflows its stack on very deep code before any plugin sees the tree, and names no place. So a deep file is
 * first parsed and walked here. This hook gives no tree back, so Babel then parses as it always does.
 */
export function refuseTooDeep(
  api: ConfigAPI,
): (...given: [...Parameters<Parse<void>>, Parse<T.File>]) => void {
  return (text, options, parse) => {
    if (placeDeeperThan(SAFE_DEPTH, text) === undefined) return;
    try {
      (api as ConfigAPI & { traverse: typeof traverse }).traverse(parse(text, options), {});
    } catch (error) {
      const explained = explainOverflow(error, [
        { fileName: options.sourceFileName ?? "unknown file", text },
      ]);
      if (explained !== error) throw explained;
    }
  };
}
