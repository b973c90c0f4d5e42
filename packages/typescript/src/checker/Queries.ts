import type TS from "typescript";
import { memoise } from "../maps";

type Node = TS.Node;
type Type = TS.Type;

export type Enums = Pick<
  typeof TS,
  "TypeFlags" | "ObjectFlags" | "SymbolFlags" | "SignatureKind" | "SyntaxKind" | "NodeFlags"
>;

/** The few questions that TypeScript 7's checker is asked in another way than those before it. */
export interface Dialect {
  typesAt(nodes: readonly Node[]): readonly Type[];
  symbolsAt(nodes: readonly Node[]): readonly (TS.Symbol | undefined)[];
  partsOf(type: Type): readonly Type[];
  global(name: string): TS.Symbol | undefined;
  /** The node that a symbol or a signature holds as a declaration. */
  declaration(held: Node): Node | undefined;
  indexTypesOf(type: Type): readonly Type[];
}

export function dialectOf5(ts: Enums, checker: TS.TypeChecker): Dialect {
  return {
    typesAt: (nodes) => nodes.map((node) => checker.getTypeAtLocation(node)),
    symbolsAt: (nodes) => nodes.map((node) => checker.getSymbolAtLocation(node)),
    partsOf: (type) => (type as TS.UnionType).types,
    global: (name) => checker.resolveName(name, undefined, ts.SymbolFlags.Value, false),
    declaration: (held) => held,
    indexTypesOf: (type) => checker.getIndexInfosOfType(type).map((info) => info.type),
  };
}

/** One program's checker, of any version. It remembers its answers, as TypeScript 7's come from another process. */
export class Queries {
  private readonly types = new Map<Node, Type>();
  private readonly symbols = new Map<Node, TS.Symbol | undefined>();

  constructor(
    readonly ts: Enums,
    readonly checker: TS.TypeChecker,
    readonly dialect: Dialect,
  ) {}

  typesAt(nodes: readonly Node[]): Type[] {
    return askOnce(this.types, nodes, this.dialect.typesAt);
  }

  typeAt(node: Node): Type {
    return this.typesAt([node])[0];
  }

  /** The symbols that names, `a.b` or `a["b"]` refer to. An import's is the symbol of the import itself. */
  symbolsAt(references: readonly Node[]): (TS.Symbol | undefined)[] {
    const names = references.map((node) => {
      const { name, argumentExpression } = node as Partial<
        TS.PropertyAccessExpression & TS.ElementAccessExpression
      >;
      return argumentExpression ?? (node.kind === this.ts.SyntaxKind.PropertyAccessExpression ? name! : node);
    });
    return askOnce(this.symbols, names, this.dialect.symbolsAt);
  }

  /** The symbol that a reference means, through imports. `a[key]` has none. */
  symbolAt(reference: Node): TS.Symbol | undefined {
    const key = (reference as Partial<TS.ElementAccessExpression>).argumentExpression;
    const { StringLiteral, NumericLiteral } = this.ts.SyntaxKind;
    if (key && key.kind !== StringLiteral && key.kind !== NumericLiteral) return undefined;
    const [symbol] = this.symbolsAt([reference]);
    return symbol && this.targetOf(symbol);
  }

  readonly targetOf = memoise((symbol: TS.Symbol): TS.Symbol =>
    symbol.flags & this.ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol,
  );

  readonly declarationsOf = memoise((symbol: TS.Symbol | undefined): Node[] =>
    (symbol?.declarations ?? []).flatMap((held) => this.dialect.declaration(held) ?? []),
  );

  readonly typeOfSymbol = memoise((symbol: TS.Symbol): Type => this.checker.getTypeOfSymbol(symbol));

  readonly signaturesOf = memoise((type: Type): readonly TS.Signature[] =>
    this.checker.getSignaturesOfType(type, this.ts.SignatureKind.Call),
  );

  declarationOfSignature(signature: TS.Signature | undefined): TS.SignatureDeclaration | undefined {
    const held = signature?.declaration;
    return held && (this.dialect.declaration(held) as TS.SignatureDeclaration | undefined);
  }

  /** The declaration of the function that a call or a `new` resolves to. */
  readonly calledBy = memoise((call: Node): TS.SignatureDeclaration | undefined =>
    this.declarationOfSignature(this.checker.getResolvedSignature(call as TS.CallLikeExpression)),
  );
}

function askOnce<V>(cache: Map<Node, V>, nodes: readonly Node[], ask: (nodes: Node[]) => readonly V[]): V[] {
  const missing = nodes.filter((node) => !cache.has(node));
  if (missing.length) ask(missing).forEach((answer, index) => cache.set(missing[index], answer));
  return nodes.map((node) => cache.get(node)!);
}
