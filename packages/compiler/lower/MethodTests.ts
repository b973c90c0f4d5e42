import type { Item } from "../analyse/Item";
import { isPrimitive } from "../analyse/knowledge";
import type { Emitter, Repeatable } from "./Emitter";
import { isLiteral } from "./operation";

/** Writes the tests of which `callMethod` makes a site's code. A test that computes the result saves it in `r`. */
export class MethodTests<N, E> {
  private readonly left: Repeatable<E>;
  private readonly right: Repeatable<E>;
  /** Whether `Symbol` is certainly the global one. V8 takes `Symbol.add` for a constant, but not what is imported. */
  private readonly seesSymbol: boolean;

  constructor(
    private readonly emit: Emitter<N, E>,
    private readonly site: Item<N>,
    private readonly operands: Repeatable<E>[],
    private readonly answer: Repeatable<E>,
  ) {
    [this.left, this.right] = operands;
    this.seesSymbol = site.place.scope.isGlobal("Symbol");
  }

  /** Symbol.add. If `Symbol` is frozen or a polyfill's, it has no keys, and a method called "undefined" must not answer. */
  hasKeys(): E[] {
    return this.seesSymbol ? [this.key(this.site.operator!.name)] : [];
  }

  /** typeof a === "object" && a !== null. Where an object is expected, only the test that it has properties. */
  isObject(index: number): E[] {
    const { emit } = this;
    const operand = this.operands[index];
    if (this.site.parts[index].guess === "object") return emit.hasProperties(operand);
    return [emit.isType(operand(), "object"), emit.build.binary("!==", operand(), emit.primitive(null))];
  }

  /** test ? x && y : z */
  either(test: E, consequent: E[], alternate: E[]): E {
    const { emit } = this;
    return emit.build.conditional(test, emit.all(consequent), emit.all(alternate));
  }

  /** Asks a left operand that is an object, and may have no method. */
  askLeft(): E[] {
    const { emit, site, left, right, answer } = this;
    const { name, inPlace } = site.operator!;
    // a + b  →  has key && …a[key](b)…
    const tests = [this.has(left, name), this.answers(left, name, right)];
    if (!site.isUpdate || !inPlace) return tests;
    // a += b  →  has inPlace ? (typeof (r = a[inPlace](b)) === "undefined" ? r = a : typeof r !== "symbol") : …
    const returnedNothing = emit.isType(this.ask(left, inPlace, right), "undefined");
    // The left operand is an object, and so truthy.
    const asks = this.either(
      returnedNothing,
      [emit.save(answer, left())],
      [emit.isType(answer(), "symbol", "!==")],
    );
    return [this.either(this.has(left, inPlace), [asks], tests)];
  }

  /** typeof a === "number" && b is an object && has reverse && …b[reverse](a)… */
  askRight(): E[] {
    const { emit, site, left, right } = this;
    const [leftItem] = site.parts;
    const reverse = site.operator!.reverse!;
    const isNumber =
      isLiteral(leftItem) && leftItem.guess === "number" ? [] : [emit.isType(left(), "number")];
    return [...isNumber, ...this.isObject(1), this.has(right, reverse), this.answers(right, reverse, left)];
  }

  /** has key ? (…a[key](b)… ? r : otherwise) : (has compare && …a[compare](b)… ? r < 0 : otherwise) */
  orderByLeft(otherwise: () => E): E {
    const { build } = this.emit;
    const { name, token } = this.site.operator!;
    const ordered = build.binary(token, this.answer(), build.literal(0));
    return build.conditional(
      this.has(this.left, name),
      build.conditional(this.answers(this.left, name, this.right), this.answer(), otherwise()),
      build.conditional(this.emit.all(this.askCompare()), ordered, otherwise()),
    );
  }

  /** has compare && b has no mirrored method && typeof (r = a[compare](b)) !== "symbol" */
  private askCompare(): E[] {
    const { emit, site, left, right } = this;
    // `compare` comes after the right operand's mirrored method. It is looked for first, because looking
    // at a revoked proxy on the right would throw before an ordinary left operand is converted.
    const tests = [this.has(left, "compare")];
    if (!isPrimitive(site.parts[1].known)) {
      const hasNoMirror = emit.isType(this.method(right, site.operator!.reverse!), "function", "!==");
      tests.push(...this.isObject(1), hasNoMirror);
    }
    return [...tests, this.answers(left, "compare", right)];
  }

  /** Symbol.add, or keys.add */
  private key(name: string): E {
    const { emit } = this;
    return emit.build.member(
      this.seesSymbol ? emit.build.name("Symbol") : emit.imported(this.site, "keys"),
      name,
    );
  }

  /** a[key] */
  private method(owner: Repeatable<E>, key: string): E {
    return this.emit.build.index(owner(), this.key(key));
  }

  /** typeof a[key] === "function" */
  private has(owner: Repeatable<E>, key: string): E {
    return this.emit.isType(this.method(owner, key), "function");
  }

  /** r = a[key](b) */
  private ask(owner: Repeatable<E>, key: string, operand?: Repeatable<E>): E {
    const { emit } = this;
    return emit.save(
      this.answer,
      emit.callAt(this.site, this.method(owner, key), operand ? [operand()] : []),
    );
  }

  /** typeof (r = a[key](b)) !== "symbol" */
  private answers(owner: Repeatable<E>, key: string, operand?: Repeatable<E>): E {
    return this.emit.isType(this.ask(owner, key, operand), "symbol", "!==");
  }
}
