import type { Analysis, FileFusion, Fuser, Settings, Span } from "../compiler";
import { fuse } from "./follow/fuse";
import type { Guesses } from "./follow/guesses";
import { definitionsIn } from "./formulas/FileFormulas";
import { lowerFusion } from "./write/fused";
import { findKeys, findStamps, respellKey, stampClass, stampRule } from "./write/stamps";

/** Fuses a file's expressions, if there are `guesses`, and stamps the classes and rules that it defines. */
export function fuserFor(text: string, fileName: string, settings: Settings, guesses?: Guesses): Fuser {
  return <N>(analysis: Analysis<N>, spanOf: (node: N) => Span): FileFusion<N> => {
    const startOf = (node: N): number => spanOf(node).start;
    const found = guesses && fuse(analysis, (node) => guesses(spanOf(node)), settings);
    const used = new Set([...(found?.fused.values() ?? [])].flatMap(({ stamps }) => stamps));
    const carried = definitionsIn(text, fileName, settings).filter(
      ({ isPublic, stamp }) => isPublic !== false || used.has(stamp),
    );
    const stamps = findStamps(analysis.items, carried, startOf);
    const keys = findKeys(stamps, startOf);
    const lastSteps: (() => void)[] = [];

    return {
      covered: found?.covered ?? new Set(),
      notes: found?.notes ?? [],
      isRoot: (item) => !!found?.fused.has(item),
      write: (emit, root, termOf) => lowerFusion(emit, found!.fused.get(root)!, termOf),
      before(emit, item) {
        const stamp = item.kind === "call" && stamps.get(item);
        if (stamp) stampRule(emit, item, stamp);
        return !!stamp;
      },
      after(emit, item) {
        const stamp = item.kind === "class" && stamps.get(item);
        if (stamp) lastSteps.push(stampClass(emit, item, stamp));
        if (keys.has(item)) respellKey(emit, item, keys.get(item)!);
        return !!stamp || keys.has(item);
      },
      finish: () => lastSteps.forEach((step) => step()),
    };
  };
}
