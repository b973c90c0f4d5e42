// The computation of a fused expression. Arithmetic has no effect, so it may run early, or not at all.

export type Primitive = number | string | boolean | null | undefined;

export type GraphOperation =
  /** An operand of the fused expression, by its position. */
  | { readonly is: "input"; readonly index: number }
  | { readonly is: "literal"; readonly value: Primitive }
  /** `Math.PI`, `Symbol.add` */
  | { readonly is: "global"; readonly path: string }
  | { readonly is: "operator"; readonly token: string }
  | { readonly is: "member" | "assign"; readonly name: string }
  /** The runtime's function for the expression's own `a += b`, once its in-place method has declined. */
  | { readonly is: "resume" }
  /** The `constructor` of a value that is expected to be of the class with this stamp. */
  | { readonly is: "classOf"; readonly stamp: string }
  /** A loop that stores `element` at each `"position"` of its first part. The others are what that needs from outside. */
  | { readonly is: "fill"; readonly element: GraphNode }
  /** These two are never written: an array that may not be needed, and the index of a loop. */
  | { readonly is: "array" | "position" }
  | { readonly is: "index" | "call" | "invoke" | "new" | "choose" | "sequence" };

export type GraphNode = GraphOperation & { readonly id: number; readonly parts: readonly GraphNode[] };

/** Makes nodes. Two requests for `a.x * k` give one node, so that the code computes it once. */
export class Graph {
  private readonly nodes = new Map<string, GraphNode>();

  get size(): number {
    return this.nodes.size;
  }

  input(index: number): GraphNode {
    return this.node({ is: "input", index }, []);
  }

  literal(value: Primitive): GraphNode {
    return this.node({ is: "literal", value }, [], typeof value);
  }

  global(path: string): GraphNode {
    return this.node({ is: "global", path }, []);
  }

  operator(token: string, ...parts: GraphNode[]): GraphNode {
    return this.node({ is: "operator", token }, parts);
  }

  classOf(object: GraphNode, stamp: string): GraphNode {
    return this.node({ is: "classOf", stamp }, [object]);
  }

  member(object: GraphNode, name: string): GraphNode {
    return this.node({ is: "member", name }, [object]);
  }

  index(object: GraphNode, key: GraphNode): GraphNode {
    return this.node({ is: "index" }, [object, key]);
  }

  call(callee: GraphNode, ...operands: GraphNode[]): GraphNode {
    return this.node({ is: "call" }, [callee, ...operands]);
  }

  /** object[key](operand) */
  invoke(object: GraphNode, key: GraphNode, operand: GraphNode): GraphNode {
    return this.node({ is: "invoke" }, [object, key, operand]);
  }

  /** new type(…operands), which is shared with no other */
  create(type: GraphNode, ...operands: GraphNode[]): GraphNode {
    return this.node({ is: "new" }, [type, ...operands], `only ${this.size}`);
  }

  assign(object: GraphNode, name: string, value: GraphNode): GraphNode {
    return this.node({ is: "assign", name }, [object, value], `only ${this.size}`);
  }

  resume(...operands: GraphNode[]): GraphNode {
    return this.node({ is: "resume" }, operands);
  }

  array(): GraphNode {
    return this.node({ is: "array" }, [], `only ${this.size}`);
  }

  position(): GraphNode {
    return this.node({ is: "position" }, []);
  }

  fill(array: GraphNode, element: GraphNode, ...outside: GraphNode[]): GraphNode {
    return this.node({ is: "fill", element }, [array, ...outside], `only ${this.size}`);
  }

  sequence(...steps: GraphNode[]): GraphNode {
    return this.node({ is: "sequence" }, steps);
  }

  not(test: GraphNode): GraphNode {
    if (test.is === "literal") return this.literal(!test.value);
    if (test.is === "operator" && (test.token === "===" || test.token === "!=="))
      return this.operator(test.token === "===" ? "!==" : "===", ...test.parts);
    return this.operator("!", test);
  }

  choose(test: GraphNode, yes: GraphNode, no: GraphNode): GraphNode {
    if (yes === no) return yes;
    if (test === yes) return this.operator("||", yes, no);
    return test === no ? this.operator("&&", no, yes) : this.node({ is: "choose" }, [test, yes, no]);
  }

  hasType(value: GraphNode, type: string): GraphNode {
    return this.operator("===", this.operator("typeof", value), this.literal(type));
  }

  private node(
    operation: GraphOperation,
    parts: readonly GraphNode[],
    mark: string | number = "",
  ): GraphNode {
    let key = `${operation.is} ${mark}`;
    for (const { id } of parts) key += `,${id}`;
    key += ` ${detailOf(operation)}`;
    let node = this.nodes.get(key);
    if (!node) this.nodes.set(key, (node = Object.assign({}, operation, { id: this.nodes.size, parts })));
    return node;
  }
}

/** The key under which equal operations share a node. One with an effect, such as `new`, has none. */
function detailOf(operation: GraphOperation): Primitive {
  switch (operation.is) {
    case "input":
      return operation.index;
    case "literal":
      return operation.value;
    case "global":
      return operation.path;
    case "operator":
      return operation.token;
    case "member":
      return operation.name;
    case "classOf":
      return operation.stamp;
    default:
      return "";
  }
}
