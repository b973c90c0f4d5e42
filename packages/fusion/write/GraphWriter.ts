import { type Builder, type Emitter, type Item, Locals, type Repeatable } from "../../compiler";
import type { GraphNode } from "../follow/Graph";

/** Writes the nodes of a fused expression, in the order in which they will run. One that is used twice gets a variable. */
export class GraphWriter<N, E> {
  private readonly uses = new Map<GraphNode, number>();
  private saved = new Map<GraphNode, Repeatable<E>>();

  /** `roots` are all that will be written. What may throw is mapped to `site`. */
  constructor(
    private readonly emit: Emitter<N, E>,
    private readonly newVariable: () => Repeatable<E>,
    private readonly inputs: readonly Repeatable<E>[],
    private readonly site: Item<N>,
    roots: readonly GraphNode[],
  ) {
    const pending = [...roots];
    for (const node of pending) {
      if (!this.uses.has(node) || isTypeof(node)) pending.push(...node.parts);
      this.uses.set(node, (this.uses.get(node) ?? 0) + 1);
    }
  }

  write(node: GraphNode): E {
    if (this.saved.has(node)) return this.saved.get(node)!();
    const code = this.compute(node);
    if (!this.isShared(node)) return code;
    const variable = this.newVariable();
    this.saved.set(node, variable);
    return this.emit.save(variable, code);
  }

  /** Writes a branch. It may not run, so later code cannot use the variables that it assigns. */
  private writeAside(node: GraphNode): E {
    const { saved } = this;
    this.saved = new Map(saved);
    const code = this.write(node);
    this.saved = saved;
    return code;
  }

  /** Computes before a branch what it shares with other code. A `new` or an assignment has effects, and stays inside. */
  private prepare(node: GraphNode): E[] {
    if (this.saved.has(node)) return [];
    const hasEffect = ["new", "assign", "sequence", "fill"].includes(node.is);
    return this.isShared(node) && !hasEffect
      ? [this.write(node)]
      : node.parts.flatMap((part) => this.prepare(part));
  }

  private isShared(node: GraphNode): boolean {
    return this.uses.get(node)! > 1 && node.parts.length > 0 && !isTypeof(node);
  }

  private compute(node: GraphNode): E {
    const { build } = this.emit;
    if (node.is === "choose" || (node.is === "operator" && /^(&&|\|\|)$/.test(node.token))) {
      const [test, ...ways] = node.parts;
      const steps = ways.flatMap((way) => this.prepare(way));
      const [first, second, third] = [this.write(test), ...ways.map((way) => this.writeAside(way))];
      const code =
        node.is === "operator"
          ? build.binary(node.token, first, second)
          : build.conditional(first, second, third);
      return steps.length ? build.sequence([...steps, code]) : code;
    }
    const parts = node.parts.map((part) => this.write(part));
    const [first, ...rest] = parts;
    switch (node.is) {
      case "input":
        return this.inputs[node.index]();
      case "literal":
        return this.emit.primitive(node.value);
      case "global":
        return globalAt(build, node.path);
      case "operator":
        return rest.length ? build.binary(node.token, first, rest[0]) : build.unary(node.token, first);
      case "member":
        return memberOf(build, first, node.name);
      case "assign":
        return build.at(this.site.node, build.binary("=", memberOf(build, first, node.name), rest[0]));
      case "resume":
        return this.emit.callRuntime(this.site, parts);
      case "classOf":
        return build.call(build.name(this.classReader(node.stamp)), parts);
      case "fill":
        return build.call(build.name(this.loop(node.element, node.parts.slice(1))), parts);
      case "array":
      case "position":
        throw new Error(`symops: fusion has left an ${node.is} unbuilt. This is a fault in symops.`);
      case "index":
        return build.index(first, rest[0]);
      case "call":
        return build.call(first, rest);
      case "invoke":
        return this.emit.callAt(this.site, build.index(first, rest[0]), [rest[1]]);
      case "new":
        return build.at(this.site.node, build.create(first, rest));
      case "sequence":
        return build.sequence(parts);
    }
  }

  /**
   * function classOf0(a) { try { return a.constructor; } catch (e) { return 0; } }
   *
   * A test for `null` would be the one branch that V8 cannot fold, and would keep it from moving the rest out of a loop.
   */
  private classReader(stamp: string): string {
    const { build } = this.emit;
    return this.emit.declareOnce("classOf", stamp, () => ({
      parameters: ["a"],
      body: build.member(build.name("a"), "constructor"),
      onError: ["e", build.literal(0)],
    }));
  }

  /** function fill0(a, b, c) { for (i = 0; i < n; i++) a[i] = b[i] * c; return a; } */
  private loop(element: GraphNode, outside: readonly GraphNode[]): string {
    const { emit } = this;
    const { build } = emit;
    const locals = new Locals(build.name);
    const [array, index] = [locals.parameter(), locals.variable()];
    const writer = new GraphWriter(emit, () => locals.variable(), [], this.site, [element]);
    for (const node of outside) writer.saved.set(node, locals.parameter());
    for (const node of writer.uses.keys()) if (node.is === "position") writer.saved.set(node, index);
    const loop = [
      emit.save(index, build.literal(0)),
      build.binary("<", index(), build.member(array(), "length")),
      build.sequence([
        build.binary("=", build.index(array(), index()), writer.write(element)),
        emit.save(index, build.binary("+", index(), build.literal(1))),
      ]),
    ] as const;
    return emit.declare("fill", { ...locals.declared, loop, body: array() });
  }
}

export function memberOf<N, E>(build: Builder<N, E>, object: E, name: string): E {
  return /^[a-z_$][\w$]*$/i.test(name)
    ? build.member(object, name)
    : build.index(object, build.literal(name));
}

/** An engine compiles `typeof a === "symbol"` well only as a whole, so `typeof a` never gets a variable. */
function isTypeof(node: GraphNode): boolean {
  return node.is === "operator" && node.token === "typeof";
}

/** `NaN` or `Math.PI` */
export function globalAt<N, E>(build: Builder<N, E>, path: string): E {
  const [owner, name] = path.split(".");
  return name ? build.member(build.name(owner), name) : build.name(owner);
}
