// Typed arrays, and loops that go through them element by element. The guard requires that all the arrays of a loop have
// its length. So an array that a formula makes is known by one element, and only the last is allocated and filled.
import { memoise, remember } from "../../compiler";
import type { GraphNode } from "./Graph";
import { Run } from "./Run";
import { refuse, type Scalar, type Symbolic } from "./values";

const ELEMENT = "element";

export class Lists {
  private readonly made = new Map<GraphNode, { readonly type: string; readonly length: GraphNode }>();
  private readonly lengths = new Set<GraphNode>();
  private readonly built = new Map<GraphNode, GraphNode>();
  /** The length of the loop that is being followed. */
  private bound: GraphNode | undefined;

  constructor(private readonly run: Run) {}

  has(node: GraphNode): boolean {
    return this.made.has(node);
  }

  /** new Float64Array(length) */
  create(type: string, length: Symbolic): Scalar {
    const { run } = this;
    if (this.bound || length.is !== "scalar" || !this.lengths.has(length.node))
      refuse("it makes an array that does not have the length of another");
    const node = run.graph.array();
    this.made.set(node, { type, length: length.node });
    run.setField(node, ELEMENT, run.scalar(0));
    return { is: "scalar", node, type: "object" };
  }

  lengthOf(list: Symbolic): Scalar {
    const { run } = this;
    const { graph } = run;
    if (list.is !== "scalar" || !/^(object|unknown)$/.test(list.type))
      refuse("it reads a value that is no typed array");
    const node = this.made.get(list.node)?.length ?? graph.member(list.node, "length");
    if (!this.has(list.node)) {
      run.require(graph.call(graph.global("ArrayBuffer.isView"), list.node));
      run.require(graph.hasType(node, "number"));
      // This leaves out bigints, and a `length` that has been overridden with too much.
      run.require(
        graph.hasType(graph.index(list.node, graph.operator("-", node, graph.literal(1))), "number"),
      );
    }
    this.lengths.add(node);
    return { is: "scalar", node, type: "number" };
  }

  /** list[i] */
  read(list: Symbolic): Scalar {
    const { run } = this;
    run.requireSame(this.lengthOf(list).node, this.bound!);
    const { node } = list as Scalar;
    return (
      run.fields.get(node)?.get(ELEMENT) ?? {
        is: "scalar",
        node: run.graph.index(node, run.graph.position()),
        type: "number",
      }
    );
  }

  /** for (let i = 0; i < bound; i++) list[i] = …, where `body` gives the list and the value. */
  fill(bound: Symbolic, body: (index: Scalar) => [Symbolic, Symbolic]): void {
    const { run } = this;
    if (this.bound) refuse("it has a loop inside a loop");
    const before = [...run.fields];
    this.bound = run.number(bound);
    try {
      const [list, value] = body({ is: "scalar", node: run.graph.position(), type: "number" });
      if (list.is !== "scalar" || !this.has(list.node)) refuse("it changes an operand");
      if (before.some(([owner, fields]) => run.fields.get(owner) !== fields))
        refuse("its loop changes a field");
      this.read(list);
      const node = this.asStored(this.made.get(list.node)!.type, run.number(value));
      run.setField(list.node, ELEMENT, { is: "scalar", node, type: "number" });
    } finally {
      this.bound = undefined;
    }
  }

  /** The real value of a node. For a made array, that is a new one or `into`, filled by one loop. */
  build(node: GraphNode, into?: GraphNode): GraphNode {
    const { graph, fields } = this.run;
    if (!this.has(node)) return node;
    const { type, length } = this.made.get(node)!;
    const element = fields.get(node)!.get(ELEMENT)!.node;
    const varies = memoise((each: GraphNode): boolean => each.is === "position" || each.parts.some(varies));
    const [seen, outside] = [new Set([element]), [] as GraphNode[]];
    for (const each of seen) {
      if (varies(each)) for (const part of each.parts) seen.add(part);
      else if (each.is !== "literal" && each.is !== "global") outside.push(each);
    }
    const fill = (array: GraphNode): GraphNode => graph.fill(array, element, ...outside);
    return into
      ? fill(into)
      : remember(this.built, node, () => fill(graph.create(graph.global(type), length)));
  }

  /** Refuses code that would use a made array, or the index, in any other way. */
  checkBuilt(roots: readonly GraphNode[]): void {
    const seen = new Set(this.made.size ? roots : []);
    for (const { is, parts } of seen) {
      if (is === "array" || is === "position") refuse("it does more with an array than fill it");
      for (const part of parts) seen.add(part);
    }
  }

  /** What an array of this type gives back for a number. */
  private asStored(type: string, value: GraphNode): GraphNode {
    const { graph } = this.run;
    const apply = (token: string, left: GraphNode, right: number): GraphNode =>
      graph.operator(token, left, graph.literal(right));
    if (type.startsWith("Float"))
      return type === "Float32Array" ? graph.call(graph.global("Math.fround"), value) : value;
    if (type === "Uint8ClampedArray") {
      // A float of 2 ** 52 has no fraction, so the sum rounds as the array does: halves to even.
      const rounded = apply("-", apply("+", value, 2 ** 52), 2 ** 52);
      return graph.choose(
        apply(">", value, 0),
        graph.choose(apply("<", value, 255), rounded, graph.literal(255)),
        graph.literal(0),
      );
    }
    const spare = 32 - Number(/\d+/.exec(type)![0]);
    return apply(type.startsWith("U") ? ">>>" : ">>", apply("<<", value, spare), spare);
  }
}
