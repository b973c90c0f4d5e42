import type TS from "typescript";
import {
  isConstant,
  isFunction,
  isGlobalFile,
  isLiteral,
  isMember,
  nameOf,
  resultsOf,
} from "../../../typescript-syntax/src";
import { memoise } from "../maps";
import type { Queries } from "../Queries";
import { assignmentsIn, literalElement } from "./assignments";
import { type Declared, objectsOnly, UNKNOWN, type Value, type Values } from "./Values";

type Node = TS.Node;

/** Gives the values of an expression or a variable. A file has none if its types are checked, and else is unknown. */
export type Read = (node: Node) => readonly Value[];

/** The standard collections whose first type argument is what `for…of` gives. */
const ITERABLES = /^((Readonly)?Set|Iterable|(Iterable|Array|Set|Map)Iterator|Generator)$/;

/** What variables, properties and elements are declared to hold. No narrowing is ever asked for. */
export class Declarations {
  private readonly K: typeof TS.SyntaxKind;

  constructor(
    private readonly queries: Queries,
    private readonly values: Values,
    private readonly read: Read,
  ) {
    this.K = queries.ts.SyntaxKind;
  }

  /** What a name means at `use`, or a property of `holder`. */
  ofSymbol(symbol: TS.Symbol | undefined, use: Node, holder?: Declared): readonly Value[] {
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
    return [
      ...slots.flatMap((each) => read(each.getSourceFile())),
      // In JavaScript, each `this.count = …` declares the field, and one may have the annotation.
      ...(slots[0]?.kind === K.BinaryExpression ? [annotated[0] ?? slots[0]] : slots).flatMap((each) => {
        const annotation = queries.dialect.annotationOf(each);
        if (annotation) return values.annotated(annotation, type(), holder);
        if (each.kind === K.ExportAssignment) return read((each as TS.ExportAssignment).expression);
        // In JavaScript, `exports.count = 0` may declare a variable, which any file can assign.
        const isVariable = symbol!.flags & S.Variable && each.kind !== K.BinaryExpression;
        return isVariable ? read(each) : this.ofField(each, type(), use);
      }),
    ];
  }

  /** `holder.name` */
  ofProperty(holder: Declared, name: string, use: Node): readonly Value[] {
    const { queries } = this;
    const property = queries.propertyOf(holder.type)(name);
    if (!property) return this.ofIndex(holder, /^\d+$/.test(name));
    const symbol = queries.targetOf(property);
    if (queries.declarationsOf(symbol).length) return this.ofSymbol(symbol, use, holder);
    // The members of a tuple and of a `Record` have no declarations.
    const isTuple = queries.checker.isTupleType(holder.type);
    if (isTuple && name === "length") return ["number"];
    return this.ofArgument(holder, queries.typeOfSymbol(symbol), isTuple);
  }

  /** `holder[key]`. A key that is text may name any property. */
  ofIndex(holder: Declared, isNumber: boolean): readonly Value[] {
    if (holder.elements?.length && isNumber) return objectsOnly(holder.elements.flatMap(this.read));
    const indexes = this.queries.indexesOf(holder.type);
    const index = indexes.find((each) => each.isNumber && isNumber) ?? indexes.find((each) => !each.isNumber);
    if (!index) return UNKNOWN;
    const { declaration, type } = index;
    if (!declaration) return this.ofArgument(holder, type, index.isNumber && this.isList(holder.type));
    const isElement = index.isNumber && declaration.getSourceFile().isDeclarationFile;
    return [
      ...this.read(declaration.getSourceFile()),
      ...this.values.annotated(declaration.type, type, holder, isElement),
    ];
  }

  /** What `for…of` gives. */
  ofElement(holder: Declared): readonly Value[] {
    if (this.isList(holder.type)) return this.ofIndex(holder, true);
    const symbol = holder.type.getSymbol();
    if (!this.isStandard(symbol, ITERABLES)) return UNKNOWN;
    return this.ofArgument(holder, this.queries.checker.getTypeArguments(holder.type as TS.TypeReference)[0]);
  }

  /** Whether a type is an array, a typed array or a string, whose indexes give all its elements. */
  readonly isList = memoise((type: TS.Type): boolean => {
    const { checker, ts } = this.queries;
    if (type.flags & ts.TypeFlags.Any) return false;
    return this.isStandard(type.getSymbol(), /\d(Clamped)?Array$|^String$/) || checker.isArrayLikeType(type);
  });

  private isStandard(symbol: TS.Symbol | undefined, name: RegExp): boolean {
    const [declaration] = name.test(symbol?.name ?? "") ? this.queries.declarationsOf(symbol) : [];
    return !!declaration?.getSourceFile().isDeclarationFile;
  }

  private ofArgument(holder: Declared, type: TS.Type, isElement = false): readonly Value[] {
    const found = holder.isWhole ? this.values.of(type, true) : UNKNOWN;
    return isElement ? found : objectsOnly(found);
  }

  /** What a function that has no annotation returns. A method may be overridden. */
  ofResults(owner: Node): readonly Value[] {
    const { K } = this;
    const { body, modifiers, asteriskToken } = owner as TS.FunctionDeclaration;
    if (
      !body ||
      owner.kind === K.MethodDeclaration ||
      asteriskToken ||
      modifiers?.some(({ kind }) => kind === K.AsyncKeyword)
    )
      return UNKNOWN;
    const results = resultsOf(K, owner);
    return results.length ? results.flatMap(this.read) : ["nullish"];
  }

  /** A field with no annotation: what it starts as, and what its own file and the reader's give to a property so named. */
  private ofField(field: Node, type: TS.Type, use: Node): readonly Value[] {
    const { K, read } = this;
    const { left, right, initializer } = field as Partial<TS.BinaryExpression & TS.PropertyDeclaration>;
    const isField = left
      ? (left as TS.PropertyAccessExpression).expression?.kind === K.ThisKeyword
      : field.kind === K.PropertyDeclaration || field.kind === K.Parameter;
    const start = right ?? initializer;
    if (!isField || !start || type.flags & this.queries.ts.TypeFlags.Any) return UNKNOWN;
    const name = nameOf(K, left ?? field) ?? "";
    const assigned = [...new Set([field.getSourceFile(), use.getSourceFile()])]
      .flatMap((file) => assignmentsIn(K, file).get(name) ?? [])
      .filter(({ target }) => isMember(K, target))
      .flatMap(({ value }) => (value ? read(value) : UNKNOWN));
    return [...this.ofDefault(start, type), ...assigned];
  }

  /** What other code may give to a field or a parameter is checked against the type of its first value. */
  ofDefault(start: Node, type: TS.Type): readonly Value[] {
    if (!isLiteral(this.K, start)) return objectsOnly(this.read(start));
    return this.values.of(type, false).map((value) => (typeof value === "string" ? value : "unknown"));
  }

  /** A variable with no annotation: what it starts as, and all that is assigned to it. */
  ofVariable(variable: Node, start: readonly Value[]): readonly Value[] {
    const { K, queries, read } = this;
    const name = nameOf(K, variable);
    if (name === undefined || isConstant(queries.ts, variable)) return start;
    if (this.isOpenToOtherCode(variable)) return UNKNOWN;
    const assignments = assignmentsIn(K, variable.getSourceFile()).get(name) ?? [];
    const assigned = assignments
      .filter(({ target }) => !isMember(K, target))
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
  startOfVariable({ initializer, parent: list }: TS.VariableDeclaration): readonly Value[] {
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
  startOfElement(element: TS.BindingElement): readonly Value[] {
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
          isList && !this.isList(holder.type)
            ? this.ofElement(holder)
            : this.ofProperty(holder, key, element),
        );
    return initializer ? [...found, ...read(initializer)] : found;
  }
}
