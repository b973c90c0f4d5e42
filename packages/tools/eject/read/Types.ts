import type TS from "typescript";
import {
  type Belief,
  Beliefs,
  type CheckedProgram,
  type Member,
  type Operand,
  READ_ONLY,
  type Site,
  type View,
} from "../../../types";
import { type EjectedSource, nodeAt } from "../EjectedSource";

type Node = TS.Node;

/** What the view says of the nodes of the user's own tree. */
export class Types {
  private readonly root: TS.SourceFile;
  private readonly located: ReadonlyMap<Operand<Node>, Node>;
  /** They take every annotation at its word, even in a file with a type error. */
  private readonly annotations: Beliefs;
  private refused: readonly number[] | undefined;

  constructor(
    readonly program: CheckedProgram,
    readonly view: View,
    readonly source: EjectedSource,
    private readonly beliefs: Beliefs | undefined,
  ) {
    this.annotations = new Beliefs(program.queries, program.checker.members, () => true);
    this.root = program.root(view.fileName) as TS.SourceFile;
    // A native operator gives a primitive, and the checker would type each link of a long chain anew.
    const isLink = ({ site }: Operand<Node>): boolean => !!site && site.height > 20 && this.isNative(site);
    const operands = view.sites.flatMap((site) => site.operands).filter((each) => !isLink(each));
    this.located = view.locate(operands, this.root);
    program.checker.typesAt([...this.located.values()]);
  }

  isNative(site: Site<Node>): boolean {
    return this.view.planOf(site).is === "native";
  }

  /** Whether the compiler reports this file's errors, so that its types are likely to be true. */
  get isChecked(): boolean {
    const { text, isJavaScript } = this.source;
    if (/^\s*\/\/\/?\s*@ts-nocheck\b/m.test(text)) return false;
    return !isJavaScript || !!this.program.queries.options.checkJs || /^\s*\/\/\/?\s*@ts-check\b/m.test(text);
  }

  /** Where those targets end that the checker refuses to assign in the view. */
  get refusals(): readonly number[] {
    return (this.refused ??= this.program.queries.dialect
      .errorsIn(this.root)
      .filter(({ code }) => READ_ONLY.has(code))
      .map(({ end }) => (this.view.rewriting?.toSource(end - 1) ?? end - 1) + 1));
  }

  nodeOfOperand(operand: Operand<Node>): Node | undefined {
    return this.located.get(operand);
  }

  ofOperand(operand: Operand<Node>): TS.Type {
    const node = this.located.get(operand);
    return node ? this.program.checker.typesAt([node])[0] : this.program.queries.checker.getNumberType();
  }

  /** The one type that annotations give an operand. Nothing, if it is only inferred, or may be missing. */
  believedTypeOf(operand: Operand<Node>): TS.Type | undefined {
    const node = this.located.get(operand);
    return node && this.beliefs?.onlyTypeOf(node);
  }

  /** The same, though a type error in the file may have made the annotation false. */
  annotatedTypeOf(operand: Operand<Node>): TS.Type | undefined {
    const node = this.isChecked ? this.located.get(operand) : undefined;
    return node && this.annotations.onlyTypeOf(node);
  }

  valuesOf(operand: Operand<Node>): readonly Belief[] {
    const node = this.located.get(operand);
    return node ? this.annotations.of([node])[0] : [];
  }

  membersOf(operand: Operand<Node>): readonly Member<TS.Type>[] {
    return this.program.checker.members(this.ofOperand(operand));
  }

  ofSite(site: Site<Node>): TS.Type | undefined {
    const span = this.view.isRewritten ? this.view.rendering.map.spans.get(site) : undefined;
    const node = span ? nodeAt(this.root, span, this.source.K) : this.located.get(site.operands[0])?.parent;
    return node && this.program.queries.typeAt(node);
  }

  /** The view's copy of a node that holds no overloaded operator. */
  inView(node: Node): Node | undefined {
    const [start, end] = [node.getStart(this.source.tree), node.end];
    const map = this.view.isRewritten ? this.view.rendering.map : undefined;
    const span = map ? { start: map.toView(start), end: map.toView(end, "before") } : { start, end };
    const found = nodeAt(this.root, span, this.source.K);
    return found?.kind === node.kind ? found : undefined;
  }

  /** The declarations of what a name, `a.b` or `a["b"]` refers to. */
  declarationsOf(reference: Node): Node[] {
    const { queries } = this.program;
    const node = this.inView(reference);
    return node ? queries.declarationsOf(queries.symbolAt(node)) : [];
  }
}
