import type TS from "typescript";
import { memoise } from "../../../compiler";
import { isConstant, isFunction, isGlobalFile, isLiteral, nameOf } from "../../../syntax";
import type { Queries } from "../Queries";
import { assignmentsIn, literalElement } from "./assignments";
import { type Belief, type Declared, type DeclaredTypes, isPrimitive, UNKNOWN } from "./DeclaredTypes";

type Node = TS.Node;

/** Gives the values of an expression or a variable. */
export type Read = (node: Node) => readonly Belief[];

/** What variables, properties and elements are declared to hold. No narrowing is ever asked for. */
export class Declarations {
  private readonly K: typeof TS.SyntaxKind;

  constructor(
    private readonly queries: Queries,
    private readonly values: DeclaredTypes,
    private readonly read: Read,
  ) {
    this.K = queries.ts.SyntaxKind;
  }

  /** What a name means at `use`, or a property of `holder`. */
  ofSymbol(symbol: TS.Symbol | undefined, use: Node, holder?: Declared): readonly Belief[] {
    const { K, queries, values, read } = this;
    const declarations = queries.declarationsOf(symbol);
    if (!declarations.length) return UNKNOWN;
    const type = (): TS.Type => queries.typeOfSymbol(symbol!);
    const S = queries.ts.SymbolFlags;
    // A function's result and a namespace's members are looked at when they are used.
    if (symbol!.flags & (S.Function | S.Method | S.Class | S.Enum | S.EnumMember | S.ValueModule))
      return values.of(type(), holder?.isWhole ?? true);

    const ignored = [K.InterfaceDeclaration, K.TypeAliasDeclaration, K.ModuleDeclaration, K.SetAccessor];
    const slots = declarations.filter(({ kind }) => !ignored.includes(kind));
    const annotated = slots.filter((each) => queries.dialect.annotationOf(each));
    if (!slots.length || !slots.every((each) => values.isChecked(each.getSourceFile()))) return UNKNOWN;
    // In JavaScript, each `this.count = …` declares the field, and one may have the annotation.
    return (slots[0].kind === K.BinaryExpression && annotated.length ? [annotated[0]] : slots).flatMap(
      (each) => {
        const annotation = queries.dialect.annotationOf(each);
        if (annotation) return values.annotated(annotation, type(), holder);
        // In JavaScript, `exports.count = 0` may declare a variable, which any file can assign.
        if (!(symbol!.flags & S.Variable) || each.kind === K.BinaryExpression)
          return this.ofField(each, type());
        const isOwn = each.getSourceFile().fileName === use.getSourceFile().fileName;
        return isOwn || this.showsItsType(each) ? read(each) : UNKNOWN;
      },
    );
  }

  /** Whether a variable is a constant that starts as a literal, a function or a `new`. Only those count in other files. */
  private showsItsType(variable: Node): boolean {
    const { K } = this;
    const { initializer } = variable as TS.VariableDeclaration;
    if (variable.kind !== K.VariableDeclaration || !initializer || !isConstant(this.queries.ts, variable))
      return false;
    return isLiteral(K, initializer) || isFunction(K, initializer) || initializer.kind === K.NewExpression;
  }

  /** `holder.name`, or `holder[0]` */
  ofProperty(holder: Declared, name: string, use: Node): readonly Belief[] {
    const { queries, values } = this;
    const property = queries.propertyOf(holder.type)(name);
    if (!property) return /^\d+$/.test(name) ? [...this.ofElement(holder), "nullish"] : UNKNOWN;
    const symbol = queries.targetOf(property);
    if (queries.declarationsOf(symbol).length) return this.ofSymbol(symbol, use, holder);
    // The members of a tuple have no declarations.
    const isWritten = holder.isWhole && queries.checker.isTupleType(holder.type);
    return isWritten ? values.of(queries.typeOfSymbol(symbol), true) : UNKNOWN;
  }

  /** An element of an array, a typed array or a string. Any other index signature says too little of its keys. */
  ofElement({ type, isWhole }: Declared): readonly Belief[] {
    const element =
      (this.isFixedList(type) || (isWhole && this.isList(type))) && this.queries.elementOf(type);
    return element ? this.values.of(element, true) : UNKNOWN;
  }

  readonly isList = memoise((type: TS.Type): boolean => {
    const { checker } = this.queries;
    return this.isFixedList(type) || checker.isArrayType(type) || checker.isTupleType(type);
  });

  /** A typed array or a string, whose elements no type argument decides. */
  private isFixedList(type: TS.Type): boolean {
    const symbol = type.getSymbol();
    const isNamed = /\d(Clamped)?Array$|^String$/.test(symbol?.name ?? "");
    return isNamed && this.queries.declarationsOf(symbol)[0].getSourceFile().isDeclarationFile;
  }

  /** A field with no annotation: the literal that it starts as, and all that its own class gives a property so named. */
  private ofField(field: Node, type: TS.Type): readonly Belief[] {
    const { K } = this;
    const { left, right, initializer } = field as Partial<TS.BinaryExpression & TS.PropertyDeclaration>;
    const isField = left
      ? (left as TS.PropertyAccessExpression).expression?.kind === K.ThisKeyword
      : field.kind === K.PropertyDeclaration || field.kind === K.Parameter;
    const start = right ?? initializer;
    let owner = field;
    while (owner.parent && owner.kind !== K.ClassDeclaration && owner.kind !== K.ClassExpression)
      owner = owner.parent;
    if (!isField || !start) return UNKNOWN;
    const assigned = (assignmentsIn(K, field.getSourceFile()).get(`.${nameOf(K, left ?? field)}`) ?? [])
      .filter(({ target }) => owner.pos <= target.pos && target.end <= owner.end)
      .flatMap(({ value }) => (value ? this.read(value) : UNKNOWN));
    return [...this.ofLiteral(start, type), ...assigned];
  }

  /** `count = 0` counts as `count: number`, since TypeScript checks every later write against that type. */
  ofLiteral(start: Node, type: TS.Type): readonly Belief[] {
    const values = isLiteral(this.K, start) ? this.values.of(type, false) : UNKNOWN;
    return values.every(isPrimitive) ? values : UNKNOWN;
  }

  /** A variable with no annotation: what it starts as, and all that is assigned to it. */
  ofVariable(variable: Node, start: readonly Belief[]): readonly Belief[] {
    const { K, queries, read } = this;
    const name = nameOf(K, variable);
    if (name === undefined || isConstant(queries.ts, variable)) return start;
    if (this.isOpenToOtherCode(variable)) return UNKNOWN;
    const assignments = assignmentsIn(K, variable.getSourceFile()).get(name) ?? [];
    const assigned = assignments
      .filter(({ target }) => queries.declarationsOf(queries.variableAt(target)).includes(variable))
      .flatMap(({ value }) => (value ? read(value) : UNKNOWN));
    return [...start, ...assigned];
  }

  /** A script's variable is global, a namespace's may be a property, and `eval` can assign any. */
  private isOpenToOtherCode(variable: Node): boolean {
    const { K } = this;
    const file = variable.getSourceFile();
    let owner = variable;
    while (owner !== file && owner.kind !== K.ModuleBlock && !isFunction(K, owner)) owner = owner.parent;
    if (owner.kind === K.ModuleBlock || this.callsEval(file)) return true;
    return owner === file && (file.isDeclarationFile || isGlobalFile(file));
  }

  private readonly callsEval = memoise((file: TS.SourceFile) => /\beval\s*\(/.test(file.text));

  /** What a `const`, `let` or `var` starts as. */
  startOfVariable({ initializer, parent: list }: TS.VariableDeclaration): readonly Belief[] {
    const { K, read } = this;
    if (initializer) return read(initializer);
    const { kind, expression, awaitModifier, modifiers } = list.parent as Node &
      Partial<
        Pick<TS.ForOfStatement, "expression" | "awaitModifier"> & Pick<TS.VariableStatement, "modifiers">
      >;
    if (kind === K.ForInStatement) return ["string"];
    if (kind === K.ForOfStatement && !awaitModifier)
      return this.values.through(read(expression!), (holder) => this.ofElement(holder));
    return kind === K.VariableStatement && !modifiers?.length ? ["nullish"] : UNKNOWN;
  }

  /** The `total` of `const { total } = order`, or the `first` of `const [first] = list`. */
  startOfElement(element: TS.BindingElement): readonly Belief[] {
    const { K, read } = this;
    const { parent: pattern, propertyName, name, initializer, dotDotDotToken } = element;
    const whole = pattern.parent;
    const isList = pattern.kind === K.ArrayBindingPattern;
    const index = (pattern.elements as readonly Node[]).indexOf(element);
    const key = isList ? String(index) : nameOf(K, propertyName ?? name);
    if (dotDotDotToken || key === undefined) return UNKNOWN;

    const isInferred = whole.kind === K.VariableDeclaration && !this.queries.dialect.annotationOf(whole);
    const literal = isList && isInferred ? literalElement(K, whole.initializer, index) : undefined;
    const found = literal
      ? read(literal)
      : this.values.through(read(whole), (holder) =>
          isList && !this.isList(holder.type) ? UNKNOWN : this.ofProperty(holder, key, element),
        );
    return initializer ? [...found, ...read(initializer)] : found;
  }
}
