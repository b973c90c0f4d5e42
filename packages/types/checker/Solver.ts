export interface Rules<Key, Value> {
  /** What every key starts as. From there a value may only grow. */
  readonly least: Value;
  /** Works out a key's value from those of others, which `read` gives as they now are. */
  evaluate(key: Key, read: (other: Key) => Value): Value;
  isSame(a: Value, b: Value): boolean;
  /** Runs the evaluations that do not wait for each other. */
  together(tasks: readonly (() => void)[]): unknown;
}

/** What has been solved is kept for later questions, up to this many keys. */
const MOST_KEPT = 50_000;

interface Vertex<Key, Value> {
  readonly key: Key;
  value: Value;
  readonly readers: Set<Vertex<Key, Value>>;
}

/**
 * Finds values that are defined by each other, in circles too, as in `sum = sum + n`. Nothing recurses, so no chain is
 * too long, and an answer does not depend on what was asked before.
 */
export class Solver<Key, Value> {
  private readonly vertices = new Map<Key, Vertex<Key, Value>>();
  private readonly pending = new Set<Vertex<Key, Value>>();

  constructor(private readonly rules: Rules<Key, Value>) {}

  solve(keys: readonly Key[]): Value[] {
    if (this.vertices.size > MOST_KEPT) this.vertices.clear();
    const asked = keys.map((key) => this.vertexOf(key));
    while (this.pending.size) {
      const wave = [...this.pending];
      this.pending.clear();
      this.rules.together(wave.map((vertex) => () => this.update(vertex)));
    }
    return asked.map(({ value }) => value);
  }

  private update(vertex: Vertex<Key, Value>): void {
    const value = this.rules.evaluate(vertex.key, (key) => {
      const input = this.vertexOf(key);
      input.readers.add(vertex);
      return input.value;
    });
    if (this.rules.isSame(value, vertex.value)) return;
    vertex.value = value;
    for (const reader of vertex.readers) this.pending.add(reader);
  }

  private vertexOf(key: Key): Vertex<Key, Value> {
    let vertex = this.vertices.get(key);
    if (!vertex) {
      vertex = { key, value: this.rules.least, readers: new Set() };
      this.vertices.set(key, vertex);
      this.pending.add(vertex);
    }
    return vertex;
  }
}
