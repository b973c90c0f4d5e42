import type { Checked, Checker, Member } from "../checker";
import type { FileView } from "../FileView";
import type { Operand, Site } from "../site";
import { isOverloaded, operandType } from "./plan";

/** The types of some sites' operands, in one program of the view. */
export class OperandTypes<N, T> {
  private readonly checker: Checker<N, T>;
  private readonly nodes: ReadonlyMap<Operand<N>, N>;
  private readonly types = new Map<Operand<N>, T>();
  private readonly besideOverloaded: readonly Operand<N>[];
  private fromAny: ReadonlySet<Operand<N>> | undefined;

  constructor(
    private readonly view: FileView<N>,
    sites: readonly Site<N>[],
    checked: Checked<N, T>,
  ) {
    const operands = sites.flatMap((site) => site.operands);
    this.checker = checked.checker;
    this.nodes = view.locate(operands, checked.root(view.fileName));
    // TypeScript 7 answers from another process, so the questions go together.
    this.ask(operands.filter((operand) => !this.isNativeSite(operand)));
    this.besideOverloaded = sites
      .filter((site) => site.operands.some((each) => isOverloaded(this.overloadable(each))))
      .flatMap((site) => site.operands);
    this.ask(this.besideOverloaded);
  }

  private ask(operands: readonly Operand<N>[]): void {
    const asked = operands.filter((operand) => this.nodes.has(operand));
    const types = this.checker.typesAt(asked.map((operand) => this.nodes.get(operand)!));
    asked.forEach((operand, index) => this.types.set(operand, types[index]));
  }

  /** A native operator gives no object. Asking about each one in a long chain would take quadratic time. */
  isNativeSite({ site }: Operand<N>): boolean {
    return !!site && this.view.planOf(site).is === "native";
  }

  /** Whether half-written code has parsed in another way in the view. */
  isLost(operand: Operand<N>): boolean {
    return operand.start < operand.end && !this.nodes.has(operand);
  }

  members(operand: Operand<N>): readonly Member<T>[] {
    const node = this.nodes.get(operand);
    if (node === undefined) return [];
    return this.checker.members(this.types.get(operand) ?? this.checker.typesAt([node])[0]);
  }

  /** Whether the method that an operand is passed to takes it. */
  isAccepted(operand: Operand<N>): boolean {
    const { checker } = this;
    const node = this.nodes.get(operand)!;
    const expected = checker.expectedAt(node);
    return expected !== undefined && checker.isAssignable(checker.typesAt([node])[0], expected);
  }

  /**
   * For an operand beside one that overloads: whether it is typed as a primitive only because TypeScript takes
   * arithmetic on `any` for a number.
   */
  isFromAny(operand: Operand<N>): boolean {
    if (!this.fromAny) {
      const numbers = this.besideOverloaded.filter((each) => operandType(this.members(each)) === "number");
      const answers = this.checker.areFromAny(numbers.map((each) => this.nodes.get(each)!));
      this.fromAny = new Set(numbers.filter((_, index) => answers[index]));
    }
    return this.fromAny.has(operand);
  }

  /** The same as `members`, but none for a native operator. */
  overloadable(operand: Operand<N>): readonly Member<T>[] {
    return this.isNativeSite(operand) ? [] : this.members(operand);
  }
}
