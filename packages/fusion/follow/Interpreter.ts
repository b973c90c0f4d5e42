// Runs formulas on symbolic values. Each operation adds a node to the graph, in place of computing a number.
import { binaryOperators, compoundOperators, unaryOperators } from "../../compiler";
import { dispatch } from "./dispatch";
import { type Formula, type FormulaCode, formulaNamed, FUNCTIONS, type Statement } from "./formula";
import type { GraphNode } from "./Graph";
import { Lists } from "./Lists";
import { computeNatively, truthOf } from "./natives";
import { Objects } from "./Objects";
import { Run } from "./Run";
import { type Definer, type Instance, isInstance, type Known, refuse, type Symbolic } from "./values";

interface Frame {
  readonly home: Definer;
  /** Names the function in a refusal. */
  readonly label: string;
  readonly locals: (Symbolic | undefined)[];
}

const DEEPEST_CALL = 16;

export class Interpreter {
  readonly run = new Run();
  readonly lists = new Lists(this.run);
  readonly objects = new Objects(this.run, this.lists);
  private depth = 0;

  invoke(
    home: Definer,
    label: string,
    formula: Formula,
    self: Symbolic | undefined,
    operands: readonly Symbolic[],
  ): Symbolic {
    const [parameters, ...body] = formula;
    const given = Array.from(
      { length: parameters },
      (_, index) => operands[index] ?? this.run.scalar(undefined),
    );
    if (this.depth >= DEEPEST_CALL) refuse(`${label} calls itself`);
    this.depth++;
    try {
      return this.execute(body, { home, label, locals: [self, ...given] });
    } finally {
      this.depth--;
    }
  }

  /** An operator that may call a method. */
  operate(token: string, operands: readonly Symbolic[]): Symbolic {
    const compound = compoundOperators.get(token);
    const operator = compound ?? (operands.length > 1 ? binaryOperators : unaryOperators).get(token)!;
    return this.withEach(operands, (values) => {
      const isNullTest =
        operator.group === "equality" &&
        values.some((each) => each.is === "scalar" && each.type === "nullish");
      if (isNullTest || !values.some(isInstance)) return computeNatively(this.run, operator.token, values);
      return dispatch(this, operator, !!compound, values);
    });
  }

  compute(token: string, operands: readonly Symbolic[]): Symbolic {
    return this.withEach(operands, (values) => computeNatively(this.run, token, values));
  }

  callBuiltin(path: string, operands: readonly Symbolic[]): Symbolic {
    const { run } = this;
    if (path === "Object.freeze") return this.objects.freeze(operands[0] ?? run.scalar(undefined));
    const node = run.graph.call(run.graph.global(path), ...operands.map((each) => run.number(each)));
    return { is: "scalar", node, type: FUNCTIONS.get(path)! };
  }

  callMethod(receiver: Symbolic, name: string, operands: readonly Symbolic[]): Symbolic {
    return this.run.each(receiver, (owner) => {
      if (owner.is !== "class" && !isInstance(owner)) refuse(`it calls ${name} on a value of no known class`);
      const known = owner.is === "class" ? owner : owner.known;
      const label = `${known.type.definition.name}.${name}`;
      return this.invoke(known, label, this.objects.method(owner, name), owner, operands);
    });
  }

  get(object: Symbolic, name: string): Symbolic {
    return this.run.each(object, (owner) => {
      if (owner.is === "class" && owner.type.definition.constants.includes(name))
        return this.objects.read(this.run.graph.member(owner.node, name));
      if (owner.is === "scalar" && name === "length") return this.lists.lengthOf(owner);
      if (!isInstance(owner)) refuse(`it reads ${name} of a value of no known class`);
      const getter = this.objects.getter(owner, name);
      return getter
        ? this.invoke(owner.known, `${owner.known.type.definition.name}.${name}`, getter, owner, [])
        : this.objects.get(owner, name);
    });
  }

  private withEach([left, right]: readonly Symbolic[], use: (values: Symbolic[]) => Symbolic): Symbolic {
    const { run } = this;
    return run.each(left, (a) => (right ? run.each(right, (b) => use([a, b])) : use([a])));
  }

  /** Runs statements to the end of their function. The statements after an `if` are run once for each branch. */
  private execute(statements: readonly Statement[], frame: Frame): Symbolic {
    const { run } = this;
    const { locals } = frame;
    for (const [index, statement] of statements.entries()) {
      switch (statement[0]) {
        case "let":
          locals[statement[1]] = this.evaluate(statement[2], frame);
          break;
        case "default":
          locals[statement[1]] = run.each(locals[statement[1]]!, (value) => {
            if (value.is !== "scalar" || run.knowsDefined(value.node)) return value;
            const isMissing = truthOf(run, computeNatively(run, "===", [value, run.scalar(undefined)]));
            return run.branch(
              isMissing,
              () => this.evaluate(statement[2], frame),
              () => value,
            );
          });
          break;
        case "set": {
          const owner = this.evaluate(statement[1], frame);
          const value = this.evaluate(statement[3], frame);
          if (!isInstance(owner)) refuse(`${frame.label} changes a value of no known class`);
          this.objects.set(owner, statement[2], value);
          break;
        }
        case "if": {
          const [, test, ...ways] = statement;
          const [yes, no] = ways.map(
            (way) => () =>
              this.execute([...way, ...statements.slice(index + 1)], { ...frame, locals: [...locals] }),
          );
          return run.branch(truthOf(run, this.evaluate(test, frame)), yes, no);
        }
        case "fill": {
          const [, variable, bound, constants, list, value] = statement;
          this.lists.fill(this.evaluate(bound, frame), (position) => {
            locals[variable] = position;
            this.execute(constants, frame);
            return [this.evaluate(list, frame), this.evaluate(value, frame)];
          });
          break;
        }
        case "run":
          this.evaluate(statement[1], frame);
          break;
        case "return":
          return this.evaluate(statement[1], frame);
        default:
          return this.evaluate(statement, frame);
      }
    }
    return run.scalar(undefined);
  }

  private evaluate(code: FormulaCode, frame: Frame): Symbolic {
    const { run } = this;
    run.step();
    if (typeof code === "number")
      return frame.locals[code] ?? refuse(`${frame.label} uses a value that cannot be followed`);
    const all = (operands: readonly FormulaCode[]): Symbolic[] =>
      operands.map((each) => this.evaluate(each, frame));
    switch (code[0]) {
      case "number":
      case "string":
        return run.scalar(code[1]);
      case "true":
      case "false":
        return run.scalar(code[0] === "true");
      case "null":
        return run.scalar(null);
      case "undefined":
        return run.scalar(undefined);
      case "declined":
        return { is: "declined" };
      case "constant":
        return { is: "scalar", node: run.graph.global(code[1]), type: "number" };
      case "outer":
        return this.outer(code[1], frame.home);
      case "builtin":
        return this.callBuiltin(code[1], all(code[2]));
      case "get":
        return this.get(this.evaluate(code[1], frame), code[2]);
      case "call":
        return this.callMethod(this.evaluate(code[1], frame), code[2], all(code[3]));
      case "array":
        return this.lists.create(code[1], this.evaluate(code[2], frame));
      case "element":
        return this.lists.read(this.evaluate(code[1], frame));
      case "helper":
        return this.callHelper(frame.home, code[1], all(code[2]));
      case "new":
        return this.construct(this.evaluate(code[1], frame), all(code[2]), frame);
      case "operator":
        return this.operate(code[1], all(code[2]));
      case "native":
        return code[1] === "instanceof" || code[1] === "is"
          ? this.testInstance(all(code[2]), code[1] === "is")
          : this.compute(code[1], all(code[2]));
      case "choose": {
        const test = truthOf(run, this.evaluate(code[1], frame));
        return run.branch(
          test,
          () => this.evaluate(code[2], frame),
          () => this.evaluate(code[3], frame),
        );
      }
      case "and":
      case "or":
      case "otherwise": {
        const left = this.evaluate(code[1], frame);
        const test = code[0] === "otherwise" ? this.compute("==", [left, run.scalar(null)]) : left;
        const [keep, goOn] = [(): Symbolic => left, (): Symbolic => this.evaluate(code[2], frame)];
        const ways = code[0] === "or" ? ([keep, goOn] as const) : ([goOn, keep] as const);
        return run.branch(truthOf(run, test), ...ways);
      }
      case "throw":
        return refuse(`${frame.label} throws`);
      case "stop":
        return refuse(`${frame.label} ${code[1] ?? "does more than arithmetic on fields"}`);
    }
  }

  /** record._0() */
  private readOuter({ type, record }: Definer, name: string): GraphNode {
    const { graph } = this.run;
    return graph.call(graph.member(record, `_${type.definition.outer.indexOf(name)}`));
  }

  private outer(name: string, home: Definer): Symbolic {
    // Inside a class, its name always means the class.
    if (!home.type.definition.outer.includes(name)) return home as Known;
    const type = home.type.classes.get(name);
    return type
      ? this.objects.recognise(this.recordedOuter(home, name), type)
      : this.objects.read(this.readOuter(home, name));
  }

  /** record._0() === record.__0. Under CommonJS a spy can replace an export. The second is a constant to the engine. */
  private recordedOuter(home: Definer, name: string): GraphNode {
    const recorded = this.run.graph.member(home.record, `__${home.type.definition.outer.indexOf(name)}`);
    this.run.requireSame(this.readOuter(home, name), recorded);
    this.run.require(recorded);
    return recorded;
  }

  private callHelper(home: Definer, name: string, operands: readonly Symbolic[]): Symbolic {
    this.recordedOuter(home, name);
    return this.invoke(home, name, formulaNamed(home.type.definition.helpers, name)!, undefined, operands);
  }

  private construct(type: Symbolic, operands: readonly Symbolic[], { label }: Frame): Instance {
    if (type.is !== "class") refuse(`${label} makes an instance of a class that has no formulas`);
    const { name, create } = type.type.definition;
    const nodes = operands.map((each) =>
      each.is === "scalar" ? each.node : refuse(`${label} passes an object to the constructor of ${name}`),
    );
    const made = this.objects.make(type, nodes);
    const result = this.invoke(type, `the constructor of ${name}`, create, made, operands);
    if (result.is !== "scalar" || result.type !== "nullish")
      refuse(`the constructor of ${name} returns a value`);
    made.initial = this.run.fields.get(made)!;
    return made;
  }

  /** The name in an annotation may hold something that is no class, on which `instanceof` would throw. */
  private testInstance([subject, type]: readonly Symbolic[], isAnnotation: boolean): Symbolic {
    const { run } = this;
    if (isAnnotation && type.is !== "class") refuse("its annotation names a class that has no formulas");
    return run.each(subject, (value) => {
      if (value.is === "scalar") run.number(value);
      // A class without formulas may have a `Symbol.hasInstance`, which has to see a real value.
      const isReal = value.is === "given" || value.is === "scalar";
      if (!(isReal || value.is === "made") || (type.is !== "class" && !(isReal && type.is === "scalar")))
        refuse("it tests a result against a class that has no formulas");
      const isExpected = isInstance(value) && value.known === type;
      // An annotation's check is passed by the constructor alone.
      if (isAnnotation && isExpected) this.objects.get(value, "constructor");
      else this.objects.requireInstance(value, type.node, isExpected);
      return run.scalar(isExpected);
    });
  }
}
