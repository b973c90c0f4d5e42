import type TS from "typescript";
import { memoise, type Span } from "../../compiler";

type Node = TS.Node;
type Type = TS.Type;

export type Enums = Pick<
  typeof TS,
  "TypeFlags" | "ObjectFlags" | "SymbolFlags" | "SignatureKind" | "SyntaxKind" | "NodeFlags"
>;

/** The few questions that TypeScript 7's checker is asked in another way than those before it. */
export interface Dialect {
  /**
   * Runs tasks whose questions may be sent together. A task may be stopped at any question and run again from its
   * start, so it must catch nothing, and leave nothing half done.
   */
  together<R>(this: void, tasks: readonly (() => R)[]): R[];
  typesAt(nodes: readonly Node[]): readonly Type[];
  symbolsAt(nodes: readonly Node[]): readonly (TS.Symbol | undefined)[];
  partsOf(type: Type): readonly Type[];
  global(name: string): TS.Symbol | undefined;
  /** The node that a symbol or a signature holds as a declaration. */
  declaration(held: Node): Node | undefined;
  thisParameterOf(signature: TS.Signature): TS.Symbol | undefined;
  indexInfosOf(type: Type): readonly Pick<TS.IndexInfo, "keyType" | "type">[];
  /** The type that is written on a declaration or a cast, or as a function's result. In JavaScript, that is JSDoc's. */
  annotationOf(node: Node): Node | undefined;
  /** A file's type errors, but for those about unused names. */
  errorsIn(file: TS.SourceFile): readonly (Span & { readonly code: number })[];
}

/** One program's checker, of any version. It remembers its answers, as TypeScript 7's come from another process. */
export class Queries {
  private readonly types = new Map<Node, Type>();
  private readonly entered = new Set<Node>();
  private readonly symbols = new Map<Node, TS.Symbol | undefined>();

  constructor(
    readonly ts: Enums,
    readonly checker: TS.TypeChecker,
    readonly dialect: Dialect,
    readonly options: TS.CompilerOptions,
  ) {}

  typesAt(nodes: readonly Node[]): Type[] {
    return askOnce(this.types, nodes, (missing) => {
      const first = missing.flatMap((node) => this.unaskedParametersAround(node));
      return this.dialect.typesAt([...first, ...missing]).slice(first.length);
    });
  }

  /**
   * The first question about a callback's parameter has its call resolved. If no overload fits, that answer is not the
   * type that the parameter then has. So each callback gets one question whose answer is dropped.
   */
  private unaskedParametersAround(given: Node): Node[] {
    const K = this.ts.SyntaxKind;
    const parameters: Node[] = [];
    if (this.entered.size > MOST_KEPT) this.entered.clear();
    for (let node = given.parent; node && !this.entered.has(node); node = node.parent) {
      this.entered.add(node);
      if (node.kind !== K.ArrowFunction && node.kind !== K.FunctionExpression) continue;
      const inferred = (node as TS.ArrowFunction).parameters.find(({ type }) => !type);
      if (inferred) parameters.unshift(inferred);
    }
    return parameters;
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

  /** The same, but also for the `a` of `{ a }`. */
  variableAt(node: Node): TS.Symbol | undefined {
    if (node.kind !== this.ts.SyntaxKind.ShorthandPropertyAssignment) return this.symbolAt(node);
    const symbol = this.checker.getShorthandAssignmentValueSymbol(node);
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

  readonly constructorsOf = memoise((type: Type): readonly TS.Signature[] =>
    this.checker.getSignaturesOfType(type, this.ts.SignatureKind.Construct),
  );

  /** The type that is expected where an expression stands. */
  readonly expectedAt = memoise((node: Node) => this.checker.getContextualType(node as TS.Expression));

  readonly globalOf = memoise((name: string) => this.dialect.global(name));

  /** The type of a class's instances, with its type parameters as they are. */
  readonly instanceOf = memoise((symbol: TS.Symbol): Type => this.checker.getDeclaredTypeOfSymbol(symbol));

  readonly typeOfAnnotation = memoise((node: Node): Type =>
    this.checker.getTypeFromTypeNode(node as TS.TypeNode),
  );

  readonly propertyOf = memoise((type: Type) =>
    memoise((name: string) => this.checker.getPropertyOfType(type, name)),
  );

  /** The type of `list[i]`. */
  readonly elementOf = memoise(
    (list: Type): Type | undefined =>
      this.dialect.indexInfosOf(list).find(({ keyType }) => keyType.flags & this.ts.TypeFlags.Number)?.type,
  );

  readonly resultOf = memoise((signature: TS.Signature): Type => signature.getReturnType());

  thisTypeOf(signature: TS.Signature): Type | undefined {
    const symbol = signature.thisParameter && this.dialect.thisParameterOf(signature);
    return symbol && this.typeOfSymbol(symbol);
  }

  readonly parameterOf = memoise((signature: TS.Signature) =>
    memoise((index: number): Type => signature.getTypeParameterAtPosition(index)),
  );

  private readonly assignability = memoise((source: Type) =>
    memoise((target: Type) => this.checker.isTypeAssignableTo(source, target)),
  );

  isAssignable(source: Type, target: Type): boolean {
    return source === target || this.assignability(source)(target);
  }

  declarationOfSignature(signature: TS.Signature | undefined): TS.SignatureDeclaration | undefined {
    const held = signature?.declaration;
    return held && (this.dialect.declaration(held) as TS.SignatureDeclaration | undefined);
  }

  /** The declaration of the function that a call or a `new` resolves to. */
  readonly calledBy = memoise((call: Node): TS.SignatureDeclaration | undefined =>
    this.declarationOfSignature(this.checker.getResolvedSignature(call as TS.CallLikeExpression)),
  );
}

/** A large project has no room for the answers about all of its nodes. */
const MOST_KEPT = 50_000;

function askOnce<V>(cache: Map<Node, V>, nodes: readonly Node[], ask: (nodes: Node[]) => readonly V[]): V[] {
  if (cache.size > MOST_KEPT) cache.clear();
  const missing = nodes.filter((node) => !cache.has(node));
  if (missing.length) ask(missing).forEach((answer, index) => cache.set(missing[index], answer));
  return nodes.map((node) => cache.get(node)!);
}
