import type { Item } from "../analyse/Item";
import { isPrimitive } from "../analyse/knowledge";
import type { Emitter, Repeatable } from "./Emitter";
import { isLiteral, nativeOperator } from "./operation";

/** The name under which the runtime's function for an operator holds a key. */
type KeyName = "key" | "reverse" | "inPlace" | "compare";

/** Writes the tests of which `callMethod` makes a site's code. A test that computes the result saves it in `r`. */
export class MethodTests<N, E> {
  readonly left: Repeatable<E>;
  readonly right: Repeatable<E>;

  constructor(
    private readonly emit: Emitter<N, E>,
    private readonly site: Item<N>,
    private readonly operands: Repeatable<E>[],
    private readonly answer: Repeatable<E>,
  ) {
    [this.left, this.right] = operands;
  }

  /** typeof a === "type" */
  is(operand: Repeatable<E>, type: string): E {
    return this.emit.isType(operand(), type);
  }

  /** typeof a !== "type" */
  isNot(operand: Repeatable<E>, type: string): E {
    return this.emit.isType(operand(), type, "!==");
  }

  /** a !== null */
  isNotNull(operand: Repeatable<E>): E {
    const { build } = this.emit;
    return build.binary("!==", operand(), build.literal(null));
  }

  /** typeof a === "object" && a !== null. Where an object is expected, only the test that it has properties. */
  isObject(index: number): E[] {
    const operand = this.operands[index];
    if (this.site.parts[index].guess === "object") return this.emit.hasProperties(operand);
    return [this.is(operand, "object"), this.isNotNull(operand)];
  }

  /** test ? x && y : z */
  either(test: E, consequent: E[], alternate: E[]): E {
    const { emit } = this;
    return emit.build.conditional(test, emit.all(consequent), emit.all(alternate));
  }

  /** typeof (r = a[key](b)) !== "symbol" */
  private askLeft(): E {
    return this.answers(this.left, "key", this.right);
  }

  /** Asks a left operand that is an object, and may have no method. */
  askLeftIfItCan(): E[] {
    const has = this.has(this.left, "key");
    // a += b  →  has inPlace ? …a[inPlace](b)… : has key && …a[key](b)…
    if (this.mayBeInPlace()) return [this.askInPlaceOr([has, this.askLeft()])];
    // a + b  →  has key && …a[key](b)…
    return [has, this.askLeft()];
  }

  /** has key ? (…a[key](b)… ? r : otherwise) : (has compare && …a[compare](b)… ? r < 0 : otherwise) */
  orderByLeft(otherwise: () => E): E {
    const { build } = this.emit;
    const ordered = build.binary(this.site.operator!.token, this.answer(), build.literal(0));
    return build.conditional(
      this.has(this.left, "key"),
      build.conditional(this.askLeft(), this.answer(), otherwise()),
      build.conditional(this.emit.all(this.askCompare()), ordered, otherwise()),
    );
  }

  /** typeof a === "number" && b !== null && has reverse && …b[reverse](a)… */
  askRightIfItCan(isObject = [this.isNotNull(this.right)]): E[] {
    const { left, right } = this;
    const [leftItem] = this.site.parts;
    const isNumber = isLiteral(leftItem) && leftItem.guess === "number" ? [] : [this.is(left, "number")];
    return [...isNumber, ...isObject, this.has(right, "reverse"), this.answers(right, "reverse", left)];
  }

  /** For operands that are not of the type "object": typeof a !== "function" && (r = a + b, 1) */
  computeNatively(): E[] {
    const { emit, site, operands } = this;
    const unknown = operands.filter((_, index) => !isPrimitive(site.parts[index].known));
    const result = nativeOperator(
      emit.build,
      site,
      operands.map((operand) => operand()),
    );
    return [...unknown.map((operand) => this.isNot(operand, "function")), this.settle(result)];
  }

  private mayBeInPlace(): boolean {
    return this.site.isUpdate && !!this.site.operator!.inPlace;
  }

  /** has inPlace ? (typeof (r = a[inPlace](b)) === "undefined" ? r = a : typeof r !== "symbol") : otherwise */
  private askInPlaceOr(otherwise: E[]): E {
    const { emit, left, right, answer } = this;
    const returnedNothing = emit.isType(this.ask(left, "inPlace", right), "undefined");
    // The left operand is an object, and so truthy.
    const asks = this.either(returnedNothing, [emit.save(answer, left())], [this.isNot(answer, "symbol")]);
    return this.either(this.has(left, "inPlace"), [asks], otherwise);
  }

  /** has compare && b has no mirrored method && typeof (r = a[compare](b)) !== "symbol" */
  private askCompare(): E[] {
    const { emit, site, left, right } = this;
    // `compare` comes after the right operand's mirrored method. It is looked for first, because looking
    // at a revoked proxy on the right would throw before an ordinary left operand is converted.
    const tests = [this.has(left, "compare")];
    if (!isPrimitive(site.parts[1].known)) {
      const hasNoMirror = emit.isType(this.method(right, "reverse"), "function", "!==");
      tests.push(...this.isObject(1), hasNoMirror);
    }
    return [...tests, this.answers(left, "compare", right)];
  }

  /** a[add.key] */
  private method(owner: Repeatable<E>, key: KeyName): E {
    const { emit, site } = this;
    return emit.build.index(owner(), emit.build.member(emit.imported(site, site.operator!.name), key));
  }

  /** typeof a[key] === "function" */
  private has(owner: Repeatable<E>, key: KeyName): E {
    return this.emit.isType(this.method(owner, key), "function");
  }

  /** r = a[key](b) */
  private ask(owner: Repeatable<E>, key: KeyName, operand?: Repeatable<E>): E {
    const { emit } = this;
    return emit.save(
      this.answer,
      emit.callAt(this.site, this.method(owner, key), operand ? [operand()] : []),
    );
  }

  /** typeof (r = a[key](b)) !== "symbol" */
  private answers(owner: Repeatable<E>, key: KeyName, operand?: Repeatable<E>): E {
    return this.emit.isType(this.ask(owner, key, operand), "symbol", "!==");
  }

  /** (r = result, 1) */
  private settle(result: E): E {
    const { emit } = this;
    return emit.build.sequence([emit.save(this.answer, result), emit.build.literal(1)]);
  }
}
