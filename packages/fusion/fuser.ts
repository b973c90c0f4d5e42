import { type Analysis, Emitter, type FileFusion, type Fuser, type Settings, type Span } from "../compiler";
import { fuse } from "./follow/fuse";
import type { Guesses } from "./follow/guesses";
import { definitionsIn } from "./formulas/FileFormulas";
import { lowerFusion } from "./write/fused";
import { findKeys, findStamps, respellKey, stampClass, stampRule } from "./write/stamps";
import { TotalWriter } from "./write/TotalWriter";

/** Fuses a file's expressions, if there are `guesses`, and stamps the classes and rules that it defines. */
export function fuserFor(text: string, fileName: string, settings: Settings, guesses?: Guesses): Fuser {
  return <N>(analysis: Analysis<N>, spanOf: (node: N) => Span): FileFusion<N> => {
    const startOf = (node: N): number => spanOf(node).start;
    const found =
      guesses &&
      fuse(
        analysis,
        (node) => guesses(spanOf(node)),
        settings,
        ({ node }) => text.slice(startOf(node), spanOf(node).end),
      );
    const escapes = new Map(
      found?.totals.flatMap((total) => [...total.escapes].map((use) => [use, total] as const)),
    );
    let totals: TotalWriter<N, never> | undefined;
    const totalsOf = <E>(emit: Emitter<N, E>): TotalWriter<N, E> =>
      (totals ??= new TotalWriter(emit) as never);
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
      write: (emit, root, termOf) => lowerFusion(emit, found!.fused.get(root)!, termOf, totalsOf(emit)),
      replaces: (name) => escapes.has(name),
      before(emit, item) {
        const stamp = item.kind === "call" && stamps.get(item);
        if (stamp) stampRule(emit, item, stamp);
        return !!stamp;
      },
      after(emit, item) {
        const stamp = item.kind === "class" && stamps.get(item);
        if (stamp) lastSteps.push(stampClass(emit, item, stamp));
        if (keys.has(item)) respellKey(emit, item, keys.get(item)!);
        if (escapes.has(item))
          emit.build.replace(item.node, item.parent!.node, totalsOf(emit).show(escapes.get(item)!, item));
        return !!stamp || keys.has(item) || escapes.has(item);
      },
      finish: () => lastSteps.forEach((step) => step()),
    };
  };
}
