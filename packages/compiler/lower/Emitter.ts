import type { Operator } from "../../runtime";
import type { Item } from "../analyse/Item";
import type { Builder, Dispatcher, Variable } from "../host/builder";
import type { ResolvedOptions, Settings } from "../options";

/** An expression of the output, with the steps that come before it. They are kept apart to stay flat. */
export interface Lowered<E> {
  readonly steps: E[];
  readonly code: E;
}

/** Gives a fresh copy of an expression that is safe to repeat. */
export type Repeatable<E> = () => E;

/** The property of an operator's function that serves each value of the option. */
const VARIANTS = { throw: undefined, native: "native", "throw-if-overloading": "o" };

/** The builder, with the names that one file's lowering has added. */
export class Emitter<N, E> {
  readonly imports = new Map<string, string>();
  readonly dispatchers: Dispatcher<E>[] = [];
  readonly runtime: string;
  /** The variables of the frame that is being lowered. */
  variables = new Set<string>();
  private readonly shared = new Map<string, string>();

  constructor(
    readonly build: Builder<N, E>,
    /** No name in the file starts with this. */
    readonly prefix: string,
    private readonly unmatched: ResolvedOptions["unmatched"],
    private readonly conditions: ReadonlySet<Item<N>>,
  ) {
    this.runtime = `${prefix}symops`;
  }

  /** A variable of the current frame. */
  variable(suffix: string): Repeatable<E> {
    const name = this.prefix + suffix;
    this.variables.add(name);
    return () => this.build.name(name);
  }

  /** One that no other site shares, so the user's code may run while it is in use. */
  ownVariable(): Repeatable<E> {
    return this.variable(`f${this.variables.size}`);
  }

  /** One that starts as 0. V8 keeps a number unboxed through a loop only if it is never anything else. */
  numberVariable(): Repeatable<E> {
    return this.variable(`n${this.variables.size}`);
  }

  declarationOf(name: string): Variable<E> {
    return name.startsWith(`${this.prefix}n`) ? [name, this.build.literal(0)] : [name];
  }

  /** Adds a top-level function, which is numbered. Returns its name. */
  declare(word: string, declared: Omit<Dispatcher<E>, "name">): string {
    const name = this.nextName(word);
    this.dispatchers.push({ name, ...declared });
    return name;
  }

  nextName(word: string): string {
    return this.prefix + word + this.dispatchers.length;
  }

  /** Adds a function that all who give this word and key can share. */
  declareOnce(word: string, key: string, write: () => Omit<Dispatcher<E>, "name">): string {
    const both = `${word} ${key}`;
    if (!this.shared.has(both)) this.shared.set(both, this.declare(word, write()));
    return this.shared.get(both)!;
  }

  temporary(index: number): Repeatable<E> {
    return this.variable(String(index));
  }

  save(target: Repeatable<E>, code: E): E {
    return this.build.binary("=", target(), code);
  }

  /** The steps and the expression as one expression. */
  join({ steps, code }: Pick<Lowered<E>, "steps" | "code">): E {
    return steps.length ? this.build.sequence([...steps, code]) : code;
  }

  /** `typeof code === "type"` */
  isType(code: E, type: string, token = "==="): E {
    return this.build.binary(token, this.build.unary("typeof", code), this.build.literal(type));
  }

  /** `undefined` is a name that could be hidden, and the hosts have no literal for a boolean or a negative number. */
  primitive(value: string | number | boolean | null | undefined): E {
    const { build } = this;
    if (typeof value === "boolean") return build.unary("!", build.literal(Number(!value)));
    if (typeof value === "number" && value < 0) return build.unary("-", build.literal(-value));
    return value === undefined ? build.unary("void", build.literal(0)) : build.literal(value);
  }

  /** a !== null && a !== void 0. For `a != null` or `typeof a`, V8 would have to allocate a temporary. */
  hasProperties(operand: Repeatable<E>): E[] {
    return [null, undefined].map((missing) => this.build.binary("!==", operand(), this.primitive(missing)));
  }

  /** …a.constructor === type. With `instanceof` alone, V8 would allocate the temporaries of a chain, and take twice the time. */
  isExactly(operand: Repeatable<E>, type: E): E {
    return this.all([
      ...this.hasProperties(operand),
      this.build.binary("===", this.build.member(operand(), "constructor"), type),
    ]);
  }

  all(tests: E[]): E {
    return tests.reduce((left, right) => this.build.binary("&&", left, right));
  }

  /** An export of the runtime, as it is named at `item`. */
  imported(item: Item<N>, name: string): E {
    if (item.place.insideWith) return this.build.member(this.build.name(this.runtime), name);
    this.imports.set(name, this.prefix + name);
    return this.build.name(this.prefix + name);
  }

  /** The runtime's function for an operator, as it is named at `item`. */
  functionOf(item: Item<N>, { name }: Operator): E {
    const variant = VARIANTS[this.unmatched];
    return variant ? this.build.member(this.imported(item, name), variant) : this.imported(item, name);
  }

  /** A call of the runtime's function for a site, or of one of that function's variants. */
  callRuntime(site: Item<N>, operands: E[], variant?: "postfix"): E {
    let callee = this.functionOf(site, site.operator!);
    if (variant) callee = this.build.member(callee, variant);
    else if (site.isUpdate && site.operator!.inPlace) callee = this.build.member(callee, "assign");
    return this.callAt(site, callee, operands);
  }

  /** if (a < b)  →  if (truth(lessThan(a, b))). The code of any other node stays as it is. */
  checkTruth(item: Item<N>, code: E): E {
    return this.conditions.has(item) ? this.build.call(this.imported(item, "truth"), [code]) : code;
  }

  /** if (c)  →  if (c && (c === !0 || truth(c))), which V8 folds into the comparison that `c` holds. */
  checkConstant(item: Item<N>, { mayMeasureCoverage }: Settings): E {
    const { build } = this;
    const name = (): E => build.copy(item.node);
    const checked = this.checkTruth(item, name());
    // Coverage would count the tests as the user's branches.
    if (mayMeasureCoverage) return checked;
    return this.all([name(), build.binary("||", build.binary("===", name(), this.primitive(true)), checked)]);
  }

  /** The value of `held`, after `later` has run. */
  first(item: Item<N>, held: E, later: E): E {
    return this.build.call(this.imported(item, "first"), [held, later]);
  }

  /**
   * a, b, c  →  t = first(a, u = first(b, v = c))
   *
   * No variable is written until the last of the user's code has run. That code may therefore use the same
   * variables, as it does when a later plugin has moved it into a closure.
   */
  saveTogether(item: Item<N>, saved: readonly (readonly [target: Repeatable<E>, code: E])[]): E {
    const [lastTarget, last] = saved.at(-1)!;
    return saved
      .slice(0, -1)
      .reduceRight(
        (later, [target, code]) => this.save(target, this.first(item, code, later)),
        this.save(lastTarget, last),
      );
  }

  callAt(site: Item<N>, callee: E, operands: E[]): E {
    return this.build.at(site.node, this.build.call(this.build.at(site.node, callee), operands));
  }
}
