import type TS from "typescript";
import { append } from "../../../compiler";
import { isMember, nameOf, walk } from "../../../syntax";
import type { EjectedSource } from "../EjectedSource";

type Node = TS.Node;

const RESERVED =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield)$/;

/** The names of variables in a file, and new ones that clash with none of them. */
export class Names {
  private readonly uses = new Map<string, Node[]>();
  private readonly taken = new Set<string>();

  constructor(private readonly source: EjectedSource) {
    const { K } = source;
    const properties = [
      K.PropertyAccessExpression,
      K.PropertyAssignment,
      K.PropertyDeclaration,
      K.PropertySignature,
      K.MethodDeclaration,
      K.MethodSignature,
      K.GetAccessor,
      K.SetAccessor,
      K.JsxAttribute,
    ];
    walk(source.tree, (node) => {
      if (node.kind !== K.Identifier) return;
      const parent = source.parentOf(node) as TS.NamedDeclaration;
      if (parent.name !== node || !properties.includes(parent.kind))
        append(this.uses, nameOf(K, node)!, node);
    });
  }

  countOf(name: string): number {
    return this.uses.get(name)?.length ?? 0;
  }

  /** Whether the file declares a name more than once, so that an import of that name may be hidden. */
  isRedeclared(name: string): boolean {
    const { source } = this;
    const declares = (node: Node): boolean => (source.parentOf(node) as TS.NamedDeclaration).name === node;
    return (this.uses.get(name) ?? []).filter(declares).length > 1;
  }

  /** The first of these names that is free, or else the last with a number. */
  fresh(...wishes: string[]): string {
    const isFree = (name: string): boolean =>
      !this.uses.has(name) && !this.taken.has(name) && !RESERVED.test(name);
    let name = wishes.find(isFree);
    for (let count = 2; !name; count++) name = [`${wishes.at(-1)}${count}`].find(isFree);
    this.taken.add(name);
    return name;
  }

  /** rows[i++]  →  row, and order.line  →  line */
  forObject(given: Node): string {
    const { K } = this.source;
    const node = this.source.bare(given);
    const isElement = node.kind === K.ElementAccessExpression;
    const named = isElement ? this.source.bare((node as TS.ElementAccessExpression).expression) : node;
    const name = (isMember(K, named) || named.kind === K.Identifier ? nameOf(K, named) : "") ?? "";
    const wish = isElement ? /^#?([a-z]\w*[a-rt-z])s$/.exec(name)?.[1] : /^#?([a-z]\w*)$/.exec(name)?.[1];
    return wish ? this.fresh(wish, isElement ? "item" : "target") : this.fresh(isElement ? "item" : "target");
  }
}
