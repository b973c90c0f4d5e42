// Classes and their instances. Each thing that is assumed of one becomes a test of the guard. The guard looks at an
// operand itself, but a temporary is never built, so there it looks at the prototype. `packages/runtime/stamp.ts` makes the records.
import { keyTexts } from "../../runtime";
import { type Formula, formulaNamed, memberName, parameterBehind } from "./formula";
import type { GraphNode } from "./Graph";
import type { ValueClass } from "./guesses";
import { Lists } from "./Lists";
import { isPartial, type Run } from "./Run";
import {
  type Given,
  type Instance,
  type Kept,
  type Known,
  type Made,
  objectOf,
  refuse,
  type Scalar,
  type Symbolic,
} from "./values";

/** A made-up field name, which marks an instance that its constructor has frozen. */
const FROZEN = "[frozen]";

export class Objects {
  private readonly classes = new Map<string, Known>();
  /** The method that holds each rule's record, by its stamp. */
  private readonly rules = new Map<string, GraphNode>();
  private readonly given = new Map<GraphNode, Given>();

  constructor(
    private readonly run: Run,
    private readonly lists: Lists,
  ) {}

  /** The stamps of the classes that the guard tests for. */
  get stamps(): string[] {
    return [...this.classes.keys()];
  }

  /** c && (record = c[stamp]) && record.type === c, as a subclass inherits the record */
  recognise(node: GraphNode, type: ValueClass): Known {
    const { run, classes } = this;
    const earlier = classes.get(type.stamp);
    if (earlier) {
      run.requireSame(node, earlier.node);
      return earlier;
    }
    const record = run.graph.member(node, type.stamp);
    run.require(node);
    run.require(record);
    run.requireSame(run.graph.member(record, "type"), node);
    const known: Known = { is: "class", type, record, node };
    classes.set(type.stamp, known);
    run.onUndo(() => classes.delete(type.stamp));
    return known;
  }

  /** classOf(a) === Vec */
  accept(node: GraphNode, type: ValueClass, mayBeNullish: boolean, kept?: Kept): Given {
    const { run } = this;
    if (this.given.has(node)) return this.given.get(node)!;
    if (mayBeNullish) run.require(run.graph.operator("!=", node, run.graph.literal(null)));
    const given: Given = {
      is: "given",
      node,
      kept,
      known: this.recognise(run.graph.classOf(node, type.stamp), type),
    };
    this.given.set(node, given);
    return given;
  }

  make(known: Known, operands: readonly GraphNode[]): Made {
    const made: Made = { is: "made", known, operands, initial: new Map() };
    this.run.fields.set(made, made.initial);
    this.run.made++;
    return made;
  }

  /** (method = a[key]) && (record = method[stamp]) && record.method === method. Returns the record. */
  recogniseRule(owner: Instance, key: string, stamp: string): GraphNode {
    const { run, rules } = this;
    const found = this.lookUp(owner, key);
    const method = rules.get(stamp) ?? found;
    const record = run.graph.member(method, stamp);
    if (rules.has(stamp)) {
      run.requireSame(found, method);
      return record;
    }
    run.require(method);
    run.require(record);
    run.requireSame(run.graph.member(record, "method"), method);
    rules.set(stamp, method);
    run.onUndo(() => rules.delete(stamp));
    return record;
  }

  /** The formula of an operator's method, if the class has one. `key` is its name on `Symbol`. */
  operatorMethod(owner: Instance, key: string): Formula | undefined {
    const { run } = this;
    const { record, type } = owner.known;
    const formula = formulaNamed(type.definition.methods, memberName(key));
    const expected = formula ? run.graph.member(record, keyTexts[key]) : run.graph.literal(undefined);
    this.run.require(run.graph.operator("===", this.lookUp(owner, key), expected));
    return formula;
  }

  method(owner: Instance | Known, name: string): Formula {
    const { run } = this;
    const { record, type } = owner.is === "class" ? owner : owner.known;
    const { statics, methods } = type.definition;
    const formula = formulaNamed(owner.is === "class" ? statics : methods, name);
    if (!formula || (owner.is === "made" && run.fields.get(owner)!.has(name)))
      refuse(`${type.definition.name} has no method ${name} of its own`);
    if (name.startsWith("[") && owner.is !== "class") return this.operatorMethod(owner, name.slice(1, -1))!;
    const [holder, prefix] = owner.is === "class" ? [owner.node, "$$"] : [this.witness(owner), "$"];
    const expected = run.graph.member(record, prefix + name + (type.sourceKeys?.[prefix + name] ?? ""));
    this.run.require(run.graph.operator("===", run.graph.member(holder, name), expected));
    // Another copy of the class may have no such method at all.
    if (type.sourceKeys) this.run.require(expected);
    return formula;
  }

  /** Only a class with a loop has formulas of its getters. For any other, this test would take longer than the getter. */
  getter(owner: Instance, name: string): Formula | undefined {
    const { graph } = this.run;
    const formula = formulaNamed(owner.known.type.definition.methods, `get ${name}`);
    if (!formula) return undefined;
    const found = graph.invoke(this.witness(owner), graph.literal("__lookupGetter__"), graph.literal(name));
    this.run.require(graph.operator("===", found, graph.member(owner.known.record, `$get ${name}`)));
    return formula;
  }

  /** Requires that `value instanceof type` is as expected. */
  requireInstance(value: Instance | Scalar, type: GraphNode, isExpected: boolean): void {
    const { graph } = this.run;
    const subject = value.is === "made" ? graph.member(value.known.record, "sample") : value.node;
    const test = graph.operator("instanceof", subject, type);
    this.run.require(isExpected ? test : graph.not(test));
  }

  get(owner: Instance, name: string): Symbolic {
    const { run } = this;
    const { definition } = owner.known.type;
    if (name === "constructor") {
      // An operand's `constructor` has been tested already: the guard found its class through it.
      if (owner.is === "made")
        this.run.require(
          run.graph.operator("===", run.graph.member(this.witness(owner), name), owner.known.node),
        );
      return owner.known;
    }
    if (!this.isField(owner, name)) refuse(`it reads ${name}, which is not a plain field`);
    if (owner.is === "given") {
      const isOther = definition.notNumbers.includes(name);
      const noNumber = isOther ? `the field ${definition.name}.${name} is not a number` : undefined;
      return this.read(this.fieldOf(owner, name), noNumber);
    }
    const field = run.fields.get(owner)!.get(name);
    if (!field) refuse(`it reads ${name}, which the constructor has not set`);
    return isPartial(field) ? refuse(field.noNumber!) : field;
  }

  /** Only an instance that is being made can be changed. Any other may be a proxy, or have setters of its own. */
  set(owner: Instance, name: string, value: Symbolic): void {
    const { run } = this;
    if (owner.is === "given") refuse("it changes an operand");
    if (!this.isField(owner, name)) refuse(`it assigns ${name}, which is not a plain field`);
    if (value.is !== "scalar") refuse(`it keeps an object in the field ${name}`);
    if (run.fields.get(owner)!.has(FROZEN)) refuse("it changes a frozen object");
    // A setter that the prototype has gained would take the value.
    this.run.require(run.graph.not(run.graph.operator("in", run.graph.literal(name), this.witness(owner))));
    run.setField(owner, name, value);
  }

  freeze(value: Symbolic): Symbolic {
    if (value.is !== "made") refuse("it freezes an operand");
    this.run.setField(value, FROZEN, this.run.scalar(true));
    return value;
  }

  /** The real value. A made instance is built by its constructor, and then given the fields that have changed since. */
  build(value: Symbolic): GraphNode {
    const { graph, fields } = this.run;
    if (value.is === "either") return graph.choose(value.test, this.build(value.yes), this.build(value.no));
    if (value.is === "declined") refuse("no method takes these operands");
    if (value.is !== "made") return this.lists.build(objectOf(value));
    const changed = [...fields.get(value)!].filter(
      ([name, field]) => isPartial(field) || value.initial.get(name)?.node !== field.node,
    );
    if (changed.some(([name, field]) => name === FROZEN || isPartial(field)))
      refuse("it finishes its result outside the constructor");

    // v = new Vec(a), v.x = b  →  new Vec(b), if the constructor does nothing else with that number
    const operands = [...value.operands];
    const later = changed.filter(([name, field]) => {
      const index = parameterBehind(value.known.type.definition, name);
      if (index === undefined || index >= operands.length || field.type !== "number") return true;
      operands[index] = field.node;
      return false;
    });
    const built = graph.create(value.known.node, ...operands.map((each) => this.lists.build(each)));
    const changes = later.map(([name, field]) => graph.assign(built, name, field.node));
    // An array that the constructor has made is filled where it is.
    for (const [name, { node }] of value.initial)
      if (this.lists.has(node) && !operands.includes(node) && fields.get(value)!.get(name)!.node === node)
        changes.push(this.lists.build(node, graph.member(built, name)));
    return changes.length ? graph.sequence(built, ...changes, built) : built;
  }

  /** A field or a variable. The guard reads it, so that a getter runs in the order that the methods would run it. */
  read(node: GraphNode, noNumber?: string): Scalar {
    const { run } = this;
    if (noNumber) run.require(run.graph.operator("||", node, run.graph.literal(true)));
    // What a minifier has renamed is undefined, and so is a variable that has not been initialised.
    else if (!run.knowsDefined(node)) run.require(run.isDefined(node));
    return { is: "scalar", node, type: "unknown", noNumber };
  }

  /** total.x  →  total === unseen ? x : total.x */
  private fieldOf({ node, kept }: Given, name: string): GraphNode {
    const { graph } = this.run;
    const field = graph.member(node, name);
    const variable = kept?.numbers.get(name);
    return variable ? graph.choose(graph.operator("===", node, kept!.unseen), variable, field) : field;
  }

  /** a[Symbol.add] */
  private lookUp(owner: Instance, key: string): GraphNode {
    return this.run.graph.index(this.witness(owner), this.run.graph.global(`Symbol.${key}`));
  }

  private witness(owner: Instance): GraphNode {
    return owner.is === "given" ? owner.node : this.run.graph.member(owner.known.record, "prototype");
  }

  private isField({ known }: Instance, name: string): boolean {
    const { methods, accessors } = known.type.definition;
    return !(name in Object.prototype) && !formulaNamed(methods, name) && !accessors.includes(name);
  }
}
