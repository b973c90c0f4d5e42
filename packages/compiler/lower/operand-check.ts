// [Symbol.add](v: Vec) { … }  →  [Symbol.add](v: Vec) { if (!(v instanceof Vec)) return decline(); … }
import { Item } from "../analyse/Item";
import type { Entry } from "../host/builder";
import type { Accepted } from "../operands/accepted";
import type { OperandCheck } from "../operands/checks";
import { Emitter, type Repeatable } from "./Emitter";

/** Writes the checks of one file's methods. */
export class CheckWriter<N, E> {
  private readonly checks = new Map<Item<N>, OperandCheck<N>>();
  /** A pattern could throw on a wrong operand, so it moves behind the check. */
  private readonly patterns = new Map<Item<N>, E | undefined>();
  private readonly parameter: string;

  constructor(
    private readonly emit: Emitter<N, E>,
    checks: readonly OperandCheck<N>[],
  ) {
    this.parameter = `${emit.prefix}operand`;
    for (const check of checks) {
      this.checks.set(check.method, check);
      if (check.operand.name === undefined) this.patterns.set(check.operand, undefined);
    }
  }

  has(method: Item<N>): boolean {
    return this.checks.has(method);
  }

  /** Called for each node after it is lowered. True if it was an operand's pattern, and is now a name. */
  takePattern(item: Item<N>): boolean {
    if (!this.patterns.has(item)) return false;
    const { build } = this.emit;
    this.patterns.set(item, build.keep(item.node));
    build.replace(item.node, item.parent!.node, build.name(this.parameter));
    return true;
  }

  /** Nothing, for any other function. */
  write(method: Item<N>): Entry<E> | undefined {
    const check = this.checks.get(method);
    if (!check) return undefined;
    const { build } = this.emit;
    const name = check.operand.name ?? this.parameter;
    const tests = check.accepted.map((each) => this.test(method, () => build.name(name), each));
    const pattern = this.patterns.get(check.operand);
    return {
      refuses: build.unary(
        "!",
        tests.reduce((left, right) => build.binary("||", left, right)),
      ),
      // V8 leaves out a call that has never run. A constant would meet the result, which then has to be allocated.
      declined: build.call(this.emit.imported(method, "decline"), []),
      unpacks: pattern && [pattern, name],
    };
  }

  private test(method: Item<N>, operand: Repeatable<E>, accepted: Accepted): E {
    const { emit } = this;
    const { build } = emit;
    const isDefined = (value: E): E => build.binary("!==", value, emit.primitive(undefined));
    switch (accepted.is) {
      case "typeof":
        return emit.isType(operand(), accepted.type);
      case "literal":
        return build.binary("===", operand(), emit.primitive(accepted.value));
      case "array":
        return build.call(emit.imported(method, "isArray"), [operand()]);
      case "shape":
        return emit.all([
          ...emit.hasProperties(operand),
          ...accepted.names.map((name) => isDefined(build.member(operand(), name))),
        ]);
      case "class": {
        const [root, ...names] = accepted.path.split(".");
        const type = (): E =>
          names.reduce((owner, name) => build.member(owner, name), build.nameAt(root, method.node));
        const fits = accepted.isCertain
          ? build.binary("instanceof", operand(), type())
          : build.call(emit.imported(method, "mayBeOf"), [operand(), type()]);
        return build.binary("||", emit.isExactly(operand, type()), fits);
      }
    }
  }
}
