// Classes and their instances. Each thing that is assumed of one becomes a test of the guard. A given instance is asked
// itself, and for one that is never built, its class's prototype is. `packages/runtime/src/stamp.ts` makes the records.
import { keyTexts } from "../../../operators/src";
import { fieldBehind, type Formula, formulaNamed, makesSample, memberName, parameterBehind } from "./formula";
import type { Node } from "./Graph";
import type { ValueClass } from "./guesses";
import { isPartial, type Run } from "./Run";
import { type Given, type Instance, type Known, type Made, refuse, type Scalar, type Value } from "./values";

/** Stands among the fields of an instance that its constructor has frozen. */
const FROZEN = "[frozen]";

export class Objects {
  private readonly classes = new Map<string, Known>();
  /** The method that holds each rule's record, by its stamp. */
  private readonly rules = new Map<string, Node>();
  private readonly given = new Map<Node, Given>();
  /** The tests that ask a class in the place of an instance that is never built. */
  readonly testsOfClass = new Map<Node, Known>();
  private readonly trials = new Set<string>();

  constructor(private readonly run: Run) {}

  /** c && (record = c[stamp]) && record.type === c, as a subclass inherits the record */
  recognise(node: Node, type: ValueClass): Known {
    const { run, classes } = this;
    const earlier = classes.get(type.stamp);
    if (earlier) {
      run.requireSame(node, earlier.node);
      return earlier;
    }
    const record = run.graph.fixed(node, type.stamp);
    run.require(node);
    run.require(record);
    run.requireSame(run.graph.fixed(record, "type"), node);
    const known: Known = { is: "class", type, record, node };
    classes.set(type.stamp, known);
    run.onUndo(() => classes.delete(type.stamp));
    return known;
  }

  /** classOf(a) === Vec */
  accept(node: Node, type: ValueClass, mayBeNullish: boolean): Given {
    const { run } = this;
    if (this.given.has(node)) return this.given.get(node)!;
    if (mayBeNullish) run.require(run.graph.operator("!=", node, run.graph.literal(null)));
    const given: Given = {
      is: "given",
      node,
      known: this.recognise(run.graph.classOf(node, type.stamp), type),
    };
    this.given.set(node, given);
    run.fields.set(given, new Map());
    return given;
  }

  make(known: Known, operands: readonly Node[]): Made {
    const made: Made = { is: "made", known, operands, initial: new Map() };
    this.run.fields.set(made, made.initial);
    this.run.made++;
    return made;
  }

  /** (method = a[key]) && (record = method[stamp]) && record.method === method. Returns the record. */
  recogniseRule(owner: Instance, key: string, stamp: string): Node {
    const { run, rules } = this;
    const found = this.lookUp(owner, key);
    const method = rules.get(stamp) ?? found;
    const record = run.graph.fixed(method, stamp);
    if (rules.has(stamp)) {
      run.requireSame(found, method);
      return record;
    }
    run.require(method);
    run.require(record);
    run.requireSame(run.graph.fixed(record, "method"), method);
    rules.set(stamp, method);
    run.onUndo(() => rules.delete(stamp));
    return record;
  }

  /** The formula of an operator's method, if the class has one. `key` is its name on `Symbol`. */
  operatorMethod(owner: Instance, key: string): Formula | undefined {
    const { run } = this;
    const { record, type } = owner.known;
    const formula = formulaNamed(type.definition.methods, memberName(key));
    const expected = formula ? run.graph.fixed(record, keyTexts[key]) : run.graph.literal(undefined);
    this.requireOf(owner, run.graph.operator("===", this.lookUp(owner, key), expected));
    return formula;
  }

  method(owner: Instance | Known, name: string): Formula {
    const { run } = this;
    const { record, type } = owner.is === "class" ? owner : owner.known;
    const { statics, methods } = type.definition;
    const formula = formulaNamed(owner.is === "class" ? statics : methods, name);
    if (!formula || (owner.is !== "class" && run.fields.get(owner)!.has(name)))
      refuse(`${type.definition.name} has no method ${name} of its own`);
    // Nothing can replace a private method.
    if (name.startsWith("#")) return formula;
    if (name.startsWith("[") && owner.is !== "class") return this.operatorMethod(owner, name.slice(1, -1))!;
    const [holder, prefix] = owner.is === "class" ? [owner.node, "$$"] : [this.witness(owner), "$"];
    this.requireOf(
      owner,
      run.graph.operator("===", run.graph.member(holder, name), run.graph.fixed(record, prefix + name)),
    );
    return formula;
  }

  /** Requires that `value instanceof type` is as expected. */
  requireInstance(value: Instance | Scalar, type: Node, isExpected: boolean): void {
    const { graph } = this.run;
    const subject = value.is === "made" ? graph.fixed(value.known.record, "sample") : value.node;
    const test = graph.operator("instanceof", subject, type);
    this.requireOf(value, isExpected ? test : graph.not(test));
  }

  /** `follow` runs a getter's formula. */
  get(owner: Instance, name: string, follow: (getter: Formula) => Value): Value {
    const { run } = this;
    const { definition } = owner.known.type;
    if (name === "constructor") {
      // That of a given instance has been tested, as its class was found by it.
      if (owner.is === "made")
        this.requireOf(
          owner,
          run.graph.operator("===", run.graph.member(this.witness(owner), name), owner.known.node),
        );
      return owner.known;
    }
    const getter = formulaNamed(definition.getters, name);
    if (!getter || run.fields.get(owner)!.has(name)) return this.field(owner, name, name);
    if (name.startsWith("#")) return follow(getter);
    const behind = fieldBehind(getter);
    if (behind !== undefined) return this.field(owner, behind, name);

    // No quick test shows that a getter is still the class's own, so the real one is called.
    if (owner.is === "made" || run.stores.length) refuse(`it reads the getter ${name} of a result`);
    const result = follow(getter);
    if (result.is !== "scalar" || run.stores.length)
      refuse(`the getter ${name} does more than compute a number`);
    return this.read(run.graph.member(owner.node, name), result.noNumber);
  }

  set(owner: Instance, name: string, value: Value): void {
    const { run } = this;
    const { definition } = owner.known.type;
    const setter = formulaNamed(definition.setters, name);
    const field = setter ? fieldBehind(setter) : name;
    if (field === undefined || !this.isField(owner, field))
      refuse(`it assigns ${name}, which is not a plain field`);
    if (value.is !== "scalar") refuse(`it keeps an object in the field ${name}`);
    if (run.fields.get(owner)!.has(FROZEN)) refuse("it changes a frozen object");

    if (setter) this.requireSetter(owner.known, name, field);
    if (owner.is === "given") {
      for (const other of this.storedIn(field, owner)) this.requireDistinct(owner, other);
      const isPrivate = name.startsWith("#");
      run.store(
        isPrivate
          ? this.assignment(owner.known, owner.node, name, value.node)
          : run.graph.store(owner.node, [name], [value.node]),
      );
    } else if (!field.startsWith("#")) {
      // A setter that the prototype has gained would take the value.
      this.requireOf(
        owner,
        run.graph.not(run.graph.operator("in", run.graph.literal(field), this.witness(owner))),
      );
    }
    run.setField(owner, field, value);
  }

  freeze(value: Value): Value {
    if (value.is !== "made") refuse("it freezes an operand");
    this.run.setField(value, FROZEN, this.run.scalar(true));
    return value;
  }

  /** The real value. A made instance is built by its constructor, and then given the fields that have changed since. */
  build(value: Value): Node {
    const { graph, fields } = this.run;
    if (value.is === "either") return graph.choose(value.test, this.build(value.yes), this.build(value.no));
    if (value.is === "declined") refuse("no method takes these operands");
    if (value.is !== "made") return value.node;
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
    const built = graph.create(value.known.node, ...operands);
    const changes = later.map(([name, field]) => this.assignment(value.known, built, name, field.node));
    return changes.length ? graph.sequence(built, ...changes, built) : built;
  }

  /** A value from outside. The guard reads it, so that it is read in its turn. */
  read(node: Node, noNumber?: string): Scalar {
    const { run } = this;
    if (noNumber) run.require(run.graph.operator("||", node, run.graph.literal(true)));
    // What a minifier has renamed is undefined, and so is a variable that has not been initialised.
    else if (!run.knowsDefined(node)) run.require(run.isDefined(node));
    return { is: "scalar", node, type: "unknown", noNumber };
  }

  /** a[Symbol.add] */
  private lookUp(owner: Instance, key: string): Node {
    return this.run.graph.index(this.witness(owner), this.run.graph.global(`Symbol.${key}`));
  }

  private requireOf(owner: Instance | Known | Scalar, test: Node): void {
    if (owner.is === "made" || owner.is === "class")
      this.testsOfClass.set(test, owner.is === "made" ? owner.known : owner);
    this.run.require(test);
  }

  private witness(owner: Instance): Node {
    return owner.is === "given" ? owner.node : this.run.graph.fixed(owner.known.record, "prototype");
  }

  private isField({ known }: Instance, name: string): boolean {
    const { methods, getters, setters } = known.type.definition;
    return (
      !(name in Object.prototype) && ![methods, getters, setters].some((each) => formulaNamed(each, name))
    );
  }

  /** A field, which the formula reads as `name`: its own, or that of its getter. */
  private field(owner: Instance, field: string, name: string): Scalar {
    const { run } = this;
    const { known } = owner;
    const { definition } = known.type;
    if (!this.isField(owner, field)) refuse(`it reads ${name}, which is not a plain field`);
    for (const other of owner.is === "given" ? this.storedIn(field, owner) : [])
      this.requireDistinct(owner as Given, other);

    const stored = run.fields.get(owner)!.get(field);
    if (stored && isPartial(stored)) refuse(stored.noNumber!);
    if (stored && name !== field) this.requireGetter(known, name, field);
    if (stored) return stored;
    if (owner.is === "made") refuse(`it reads ${name}, which the constructor has not set`);
    const isOther = definition.notNumbers.includes(field);
    const noNumber = isOther ? `the field ${definition.name}.${field} is not a number` : undefined;
    return this.read(this.access(known, owner.node, name), noNumber);
  }

  /** The other given instances in which this field has been stored. Two operands may be one object. */
  private storedIn(field: string, owner: Given): Given[] {
    const others = [...this.given.values()].filter((other) => other !== owner && other.known === owner.known);
    return others.filter((other) => this.run.fields.get(other)!.has(field));
  }

  private requireDistinct(a: Given, b: Given): void {
    this.run.require(this.run.graph.operator("!==", a.node, b.node));
  }

  /** sample._x = record.mark, sample.x === record.mark */
  private requireGetter(known: Known, name: string, field: string): void {
    this.requirePassesOn(known, field, field, name);
  }

  /** sample._x = 0, sample.x = record.mark, sample._x === record.mark */
  private requireSetter(known: Known, name: string, field: string): void {
    this.requirePassesOn(known, field, name, field);
  }

  /** What an accessor is cannot be asked quickly, so it is tried on the class's sample. */
  private requirePassesOn(known: Known, field: string, written: string, read: string): void {
    const { graph } = this.run;
    if (field.startsWith("#") && !makesSample(known.type.definition))
      refuse(
        `${known.type.definition.name} has accessors of private fields, and a constructor that does more`,
      );
    const trial = [graph.turn, known.type.stamp, written, read].join();
    if (this.trials.has(trial)) return;
    this.trials.add(trial);
    this.run.onUndo(() => this.trials.delete(trial));

    const [sample, mark] = ["sample", "mark"].map((name) => graph.fixed(known.record, name));
    const write = (name: string, value: Node): Node => this.assignment(known, sample, name, value);
    const cleared = written === field ? [] : [write(field, graph.literal(0))];
    const isKept = graph.operator("===", graph.again(this.access(known, sample, read)), graph.again(mark));
    this.run.require(mark);
    this.run.require(graph.sequence(...cleared, write(written, mark), isKept));
  }

  private access(known: Known, object: Node, name: string): Node {
    const { graph } = this.run;
    return name.startsWith("#")
      ? graph.call(this.privateAccess(known, name, 0), object)
      : graph.member(object, name);
  }

  private assignment(known: Known, object: Node, name: string, value: Node): Node {
    const { graph } = this.run;
    if (name.startsWith("#"))
      return graph.again(graph.call(this.privateAccess(known, name, 1), object, value));
    return graph.assign(object, name, value);
  }

  /** The stamp's reader or writer of a private field. */
  private privateAccess({ type, record }: Known, name: string, offset: 0 | 1): Node {
    const { outer, privateFields } = type.definition;
    if (!privateFields.includes(name)) refuse(`it uses ${name} of another class`);
    return this.run.graph.fixed(record, `_${outer.length + 2 * privateFields.indexOf(name) + offset}`);
  }
}
