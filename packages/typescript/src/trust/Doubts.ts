// A type can be false though nobody lied. TypeScript calls `anything * 2` a number, and keeps a narrowing after
// a callback has undone it. Inference then carries that type on, through variables, properties and results.
// So an operand's value is followed back to where it can come from, until an annotation vouches for it.
import type TS from "typescript";

/** An expression or a declaration. With `key`, only that property of its value matters. */
export interface Origin {
  readonly node: TS.Node;
  readonly key?: string;
}

/** Where a value can come from, or `"doubtful"` if it may itself be of another type than the checker's. */
export type Trace = readonly Origin[] | "doubtful";

export interface Tracer {
  trace(origin: Origin): Trace;
  /** Says which nodes are traced next, so that they can be asked about together. */
  prepare(nodes: readonly TS.Node[]): void;
}

interface Vertex extends Origin {
  isDoubtful: boolean;
  readonly dependents: Vertex[];
}

/** The graph of where one program's values come from. It is explored as far as it is asked about, once. */
export class Doubts {
  private readonly vertices = new Map<TS.Node, Map<string | undefined, Vertex>>();

  constructor(private readonly tracer: Tracer) {}

  /** For each expression, whether its value can come from a doubtful one. */
  find(nodes: readonly TS.Node[]): boolean[] {
    let unexplored: Vertex[] = [];
    const vertexOf = ({ node, key }: Origin): Vertex => {
      if (!this.vertices.has(node)) this.vertices.set(node, new Map());
      const byKey = this.vertices.get(node)!;
      if (!byKey.has(key)) {
        byKey.set(key, { node, key, isDoubtful: false, dependents: [] });
        unexplored.push(byKey.get(key)!);
      }
      return byKey.get(key)!;
    };

    const asked = nodes.map((node) => vertexOf({ node }));
    while (unexplored.length) {
      const wave = unexplored;
      unexplored = [];
      this.tracer.prepare(wave.map(({ node }) => node));
      for (const vertex of wave) {
        const trace = this.tracer.trace(vertex);
        const origins = trace === "doubtful" ? [] : trace.map(vertexOf);
        for (const origin of origins) origin.dependents.push(vertex);
        if (trace === "doubtful" || origins.some(({ isDoubtful }) => isDoubtful)) spreadDoubt(vertex);
      }
    }
    return asked.map(({ isDoubtful }) => isDoubtful);
  }
}

function spreadDoubt(from: Vertex): void {
  const pending = [from];
  for (let vertex = pending.pop(); vertex; vertex = pending.pop()) {
    if (vertex.isDoubtful) continue;
    vertex.isDoubtful = true;
    for (const dependent of vertex.dependents) pending.push(dependent);
  }
}
