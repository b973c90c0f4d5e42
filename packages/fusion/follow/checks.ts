// V8 inlines no function that is over 460 bytes long. The tests that look only at a class need none of the operands, so
// they move to a function of their own, where they cost nothing once that is inlined too.
import type { Graph, GraphNode } from "./Graph";
import type { Known } from "./values";

const FEWEST_MOVED = 3;

/** The guard's tests, with those about each class moved into one call at the end. No other test relies on them. */
export function withChecks(
  graph: Graph,
  tests: readonly GraphNode[],
  ofClass: ReadonlyMap<GraphNode, Known>,
): GraphNode[] {
  let result = [...tests];
  for (const known of new Set(tests.flatMap((test) => ofClass.get(test) ?? []))) {
    const record = graph.input(0);
    const replacements = new Map([
      [known.record, record],
      [known.node, graph.member(record, "type")],
    ]);
    const moved = tests.filter((test) => ofClass.get(test) === known && graph.substitute(test, replacements));
    if (moved.length < FEWEST_MOVED) continue;
    const check = graph.check(
      known.record,
      moved.map((test) => graph.substitute(test, replacements)!),
    );
    result = [...result.filter((test) => !moved.includes(test)), check];
  }
  return result;
}
