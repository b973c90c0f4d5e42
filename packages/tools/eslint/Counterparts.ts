import type TS from "typescript";
import type { Span } from "../../compiler";
import { walk } from "../../syntax";
import type { ProjectViews } from "../../types";

/** Pairs the nodes of the user's files with those of their views. A file is paired when it is first needed. */
export class Counterparts {
  private readonly inView = new Map<TS.Node, TS.Node>();
  private readonly inSource = new Map<TS.Node, TS.Node>();
  /** The operands of the operators that a view has as calls. */
  private readonly operands = new Set<TS.Node>();
  private readonly paired = new Set<string>();

  constructor(
    readonly ts: typeof TS,
    private readonly views: ProjectViews,
    private readonly original: TS.Program,
    private readonly program: TS.Program,
  ) {}

  /** For an overloaded operator, the call that stands for it. */
  toView(node: TS.Node): TS.Node {
    this.pairFileOf(node);
    return this.inView.get(node) ?? node;
  }

  /** For generated code, the user's expression around it. */
  toSource(node: TS.Node): TS.Node {
    this.pairFileOf(node);
    return (
      this.inSource.get(node) ??
      this.inSource.get(this.ts.findAncestor(node, (each) => this.inSource.has(each))!) ??
      node
    );
  }

  isOperand(node: TS.Node): boolean {
    this.pairFileOf(node);
    return this.operands.has(node);
  }

  private pairFileOf(node: TS.Node): void {
    const fileName = (node.getSourceFile() as TS.SourceFile | undefined)?.fileName;
    if (fileName === undefined || this.paired.has(fileName)) return;
    this.paired.add(fileName);
    const view = this.views.get(fileName);
    if (!view?.isRewritten) return;

    const [file, viewFile] = [this.original, this.program].map((each) => each.getSourceFile(fileName)!);
    const { map } = view.rendering;
    const keyOf = ({ start, end }: Span, kind: TS.SyntaxKind | "site"): string => `${start} ${end} ${kind}`;
    const siteAt = new Map([...map.spans].map(([site, span]) => [keyOf(span, "site"), site]));
    const found = new Map<string, TS.Node>();
    // A node comes after those around it, so the user's own replaces generated brackets that map to the same span.
    walk(viewFile, (each) => {
      const span = { start: each.getStart(viewFile), end: each.end };
      if (map.pieceAt(span.start).isCopy) return true;
      const site = siteAt.get(keyOf(span, "site"));
      if (site && this.ts.isExpression(each)) found.set(keyOf(site, "site"), each);
      else
        found.set(
          keyOf(
            map.spanToSource(span) ?? { start: map.toSource(span.start), end: map.toSource(span.end) },
            each.kind,
          ),
          each,
        );
      return true;
    });
    for (const site of map.spans.keys()) for (const { node } of site.operands) this.operands.add(node);

    const pair = (own: TS.Node, counterpart: TS.Node | undefined): void => {
      if (!counterpart) return;
      this.inView.set(own, counterpart);
      this.inSource.set(counterpart, own);
    };
    pair(file, viewFile);
    walk(file, (each) => {
      const span = { start: each.getStart(file), end: each.end };
      pair(
        each,
        (this.ts.isExpression(each) ? found.get(keyOf(span, "site")) : undefined) ??
          found.get(keyOf(span, each.kind)),
      );
    });
  }
}
