import type { FileView } from "../FileView";
import type { Checked, Checker, Member } from "../questions";
import { needsPlan, type Operand, type Site } from "../site";
import { isOverloaded, operandType } from "./plan";

/** The sites of a file whose plans must be right. */
export interface Demand<N> {
  readonly view: FileView<N>;
  readonly sites: readonly Site<N>[];
}

/** The types of some sites' operands, in one program of the view. */
export class OperandTypes<N, T> {
  private readonly checker: Checker<N, T>;
  private readonly nodes: ReadonlyMap<Operand<N>, N>;
  private readonly types = new Map<Operand<N>, T>();
  private fromAny: ReadonlySet<Operand<N>> | undefined;

  private constructor(
    readonly view: FileView<N>,
    readonly sites: readonly Site<N>[],
    checked: Checked<N, T>,
  ) {
    this.checker = checked.checker;
    this.nodes = view.locate(this.operands, checked.root(view.fileName));
  }

  /** TypeScript 7 answers from another process, so the questions about several files go together. */
  static ofEach<N, T>(demands: readonly Demand<N>[], checked: Checked<N, T>): OperandTypes<N, T>[] {
    const all = demands.map(({ view, sites }) => new OperandTypes(view, sites.filter(needsPlan), checked));
    const ask = (operandsOf: (types: OperandTypes<N, T>) => readonly Operand<N>[]): void => {
      const asked = all.flatMap((types) =>
        operandsOf(types).flatMap((operand) => (types.nodes.has(operand) ? { types, operand } : [])),
      );
      const answers = checked.checker.typesAt(asked.map(({ types, operand }) => types.nodes.get(operand)!));
      asked.forEach(({ types, operand }, index) => types.types.set(operand, answers[index]));
    };
    ask((types) => types.operands.filter((operand) => !types.isNativeSite(operand)));
    ask((types) => types.besideOverloaded);
    return all;
  }

  private get operands(): Operand<N>[] {
    return this.sites.flatMap((site) => site.operands);
  }

  /** Left out is a native operator that holds an overloading operand: its plan is about to change, or it is past the limit. */
  private get besideOverloaded(): Operand<N>[] {
    const holders = new Set<Site<N> | undefined>();
    return this.sites.flatMap((site) => {
      const hasOverloaded = site.operands.some((each) => isOverloaded(this.overloadable(each)));
      if (hasOverloaded || site.operands.some((each) => holders.has(each.site))) holders.add(site);
      return site.operands.filter(
        (each) => hasOverloaded && !(this.isNativeSite(each) && holders.has(each.site)),
      );
    });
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
