import { Graph, type GraphNode, type Primitive } from "./Graph";
import { type Made, Refusal, refuse, type Scalar, type Symbolic } from "./values";

type Fields = ReadonlyMap<string, Scalar>;

/** Past these, following an expression takes too long, or its code is too large to pay. */
const MOST_STEPS = 4_000;
const MOST_NODES = 1_000;

/** The state of following one expression: what must hold, what has been made, and which branches were taken. */
export class Run {
  readonly graph = new Graph();
  /** What the guard tests, in order. Each may rely on those before it. */
  readonly tests: GraphNode[] = [];
  /** The fields of made instances, and the one element of each made array. */
  fields = new Map<Made | GraphNode, Fields>();
  /** The steps that undo what a branch has added, if that branch turns out not to be fusable. */
  private readonly undos: (() => void)[] = [];
  private path: GraphNode[] = [];
  private steps = 0;
  /** How many instances have been made, and whether some method was reached by a longer way than a plain call. */
  made = 0;
  isRoundabout = false;

  step(): void {
    if (++this.steps > MOST_STEPS || this.graph.size > MOST_NODES) refuse("its methods do too much");
  }

  scalar(value: Primitive): Scalar {
    const type = value === null || value === undefined ? "nullish" : (typeof value as Scalar["type"]);
    return { is: "scalar", node: this.graph.literal(value), type };
  }

  require(test: GraphNode): void {
    if (this.tests.includes(test)) return;
    this.tests.push(test);
    this.onUndo(() => this.tests.pop());
  }

  requireSame(a: GraphNode, b: GraphNode): void {
    if (a !== b) this.require(this.graph.operator("===", a, b));
  }

  onUndo(undo: () => void): void {
    this.undos.push(undo);
  }

  /** A value as a number, which the guard then tests for. */
  number(value: Symbolic): GraphNode {
    if (value.is !== "scalar" || (value.type !== "number" && value.type !== "unknown"))
      refuse("it computes with something that is not a number");
    if (value.noNumber) refuse(value.noNumber);
    if (value.type !== "unknown") return value.node;
    const { graph, tests } = this;
    const [weak, strong] = [this.isDefined(value.node), graph.hasType(value.node, "number")];
    const index = tests.indexOf(weak);
    if (index < 0) this.require(strong);
    else {
      tests[index] = strong;
      this.onUndo(() => (tests[index] = weak));
    }
    return value.node;
  }

  isDefined(node: GraphNode): GraphNode {
    return this.graph.operator("!==", node, this.graph.literal(undefined));
  }

  /** Whether the guard has ruled out `undefined`. */
  knowsDefined(node: GraphNode): boolean {
    return (
      this.tests.includes(this.isDefined(node)) || this.tests.includes(this.graph.hasType(node, "number"))
    );
  }

  setField(owner: Made | GraphNode, name: string, value: Scalar): void {
    this.fields.set(owner, new Map(this.fields.get(owner)).set(name, value));
  }

  /** Follows both branches of a test, and joins their results. If one cannot be fused, the guard requires the other. */
  branch(test: GraphNode, yes: () => Symbolic, no: () => Symbolic): Symbolic {
    const { graph, fields, path } = this;
    if (test.is === "literal") return test.value ? yes() : no();
    const opposite = graph.not(test);
    if (path.includes(test)) return yes();
    if (path.includes(opposite)) return no();

    const [first, second] = [this.attempt(test, yes), this.attempt(opposite, no)];
    if (first instanceof Refusal && second instanceof Refusal) throw second;
    if (first instanceof Refusal || second instanceof Refusal) {
      const [taken, needed] = first instanceof Refusal ? [second as Way, opposite] : [first, test];
      this.require(path.reduceRight((later, each) => graph.operator("||", graph.not(each), later), needed));
      this.fields = taken.fields;
      return taken.value;
    }
    this.fields = new Map([...first.fields, ...second.fields]);
    for (const [owner, before] of fields) {
      const [a, b] = [first.fields.get(owner)!, second.fields.get(owner)!];
      this.fields.set(owner, a === before && b === before ? before : this.joinFields(test, a, b));
    }
    return this.join(test, first.value, second.value, (made) => !fields.has(made));
  }

  /** Calls `use` for each case of a value that depends on a branch, and joins the results. */
  each(value: Symbolic, use: (value: Symbolic) => Symbolic): Symbolic {
    if (value.is !== "either") return use(value);
    return this.branch(
      value.test,
      () => this.each(value.yes, use),
      () => this.each(value.no, use),
    );
  }

  private attempt(test: GraphNode, follow: () => Symbolic): Way | Refusal {
    const { fields, path, undos } = this;
    const learnt = undos.length;
    [this.fields, this.path] = [new Map(fields), [...path, test]];
    try {
      const value = follow();
      if (value.is === "declined") refuse("it declines some values");
      return { value, fields: this.fields };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      while (undos.length > learnt) undos.pop()!();
      return error;
    } finally {
      [this.fields, this.path] = [fields, path];
    }
  }

  private join(test: GraphNode, yes: Symbolic, no: Symbolic, isNew: (made: Made) => boolean): Symbolic {
    if (yes === no) return yes;
    if (yes.is === "scalar" && no.is === "scalar") return this.joinScalars(test, yes, no);
    // c ? new Vec(a) : new Vec(b)  →  new Vec(c ? a : b)
    if (yes.is !== "made" || no.is !== "made" || !isNew(yes) || !isNew(no))
      return { is: "either", test, yes, no };
    if (yes.known !== no.known || yes.operands.length !== no.operands.length)
      return { is: "either", test, yes, no };
    const made: Made = {
      ...yes,
      operands: yes.operands.map((each, index) => this.graph.choose(test, each, no.operands[index])),
      initial: this.joinFields(test, yes.initial, no.initial),
    };
    this.fields.set(made, this.joinFields(test, this.fields.get(yes)!, this.fields.get(no)!));
    return made;
  }

  private joinScalars(test: GraphNode, yes: Scalar, no: Scalar): Scalar {
    const [first, second] = [yes, no].map(({ node, type }) =>
      this.tests.includes(this.graph.hasType(node, "number")) ? "number" : type,
    );
    const type = first === second ? first : "unknown";
    const node = this.graph.choose(test, yes.node, no.node);
    return { is: "scalar", node, type, noNumber: yes.noNumber ?? no.noNumber };
  }

  private joinFields(test: GraphNode, yes: Fields, no: Fields): Fields {
    // A field that only one branch has set cannot be read afterwards.
    const partial: Scalar = { ...this.scalar(undefined), noNumber: PARTIAL };
    const joined = new Map<string, Scalar>();
    for (const name of new Set([...yes.keys(), ...no.keys()])) {
      const [a, b] = [yes.get(name), no.get(name)];
      joined.set(name, a && b && !isPartial(a) && !isPartial(b) ? this.joinScalars(test, a, b) : partial);
    }
    return joined;
  }
}

interface Way {
  readonly value: Symbolic;
  readonly fields: Run["fields"];
}

const PARTIAL = "it sets a field on some paths only";

export const isPartial = (field: Scalar): boolean => field.noNumber === PARTIAL;
