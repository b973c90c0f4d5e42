import type TS from "typescript";
import type { Queries } from "../checker/Queries";
import { isFunction, isJavaScript, isMember, nameOf, partsOfCall, resultsOf } from "../nodes";
import type { Origin, Trace } from "./Doubts";
import { isGeneric, typeParametersAround } from "./generics";
import { referentOf, type Write, type Writes } from "./Writes";

type Node = TS.Node;

/** Says where the value of a variable, a property or a function's result comes from. */
export class Declared {
  private readonly K: typeof TS.SyntaxKind;

  /** Without `writes`, only what types were inferred from is followed. */
  constructor(
    private readonly queries: Queries,
    private readonly writes: Writes | undefined,
  ) {
    this.K = queries.ts.SyntaxKind;
  }

  /** JavaScript's types are all guesses: `(v) => v * 2` is inferred to return a number whatever it is given. */
  isUntrusted(declaration: Node): boolean {
    return !!this.writes && isJavaScript(declaration.getSourceFile().fileName);
  }

  /** Asks in one go for the types of the values that are stored in these declarations. */
  prepare(nodes: readonly Node[]): void {
    const { K, writes } = this;
    if (!writes) return;
    const values = nodes.flatMap((node) => {
      const { type, initializer } = node as Partial<TS.VariableDeclaration>;
      if (type || (node.kind !== K.VariableDeclaration && node.kind !== K.PropertyDeclaration)) return [];
      const written = writes.to(node, node.getSourceFile()).map(({ value }) => value);
      return initializer ? [initializer, ...written] : written;
    });
    this.typesOfStored(values);
  }

  /** a, a.b or a[b] */
  ofReference(reference: Node, key: string | undefined): Trace {
    const { K, queries } = this;
    const symbol = referentOf(queries, reference);
    if (!isMember(K, reference)) return this.ofSymbol(symbol, key, reference);
    const object = reference.expression;
    const own = this.ofSymbol(symbol, key, reference);
    if (own === "doubtful" || !this.dependsOnObject(symbol, object)) return own;
    // list[i].total and list.map(…)[i].total both ask for `total`, and row.price.total asks `row` for `price`.
    const isProperty = !!symbol && !(symbol.flags & queries.ts.SymbolFlags.Method);
    return [...own, { node: object, key: isProperty ? nameOf(K, reference) : key }];
  }

  /** The members of an object literal or a class: the one that `key` names, or if there is none, all. */
  ofMembers(members: readonly Node[], key: string | undefined): Trace {
    const { K } = this;
    const named = key === undefined ? [] : members.filter((member) => nameOf(K, member) === key);
    if (!named.length) return members.map((node) => ({ node, key }));
    const spreads = members.filter(({ kind }) => kind === K.SpreadAssignment);
    return [...named.map((node) => ({ node })), ...spreads.map((node) => ({ node, key }))];
  }

  /** What a call's type arguments are inferred from. `except` is an argument to leave out. */
  ofInputs(call: Node, key: string | undefined, except?: Node): Trace {
    const { callee, operands } = partsOfCall(this.K, call);
    const inputs = (call as TS.CallExpression).typeArguments
      ? []
      : operands.filter((each) => each !== except);
    return join([{ node: callee, key }], this.stored(inputs, key));
  }

  ofDeclaration(declaration: Node, key: string | undefined): Trace {
    const { K } = this;
    const { type, initializer } = declaration as Partial<TS.VariableDeclaration>;
    if (type) return [];
    const initial = (): Trace => this.stored(initializer ? [initializer] : [], key);
    switch (declaration.kind) {
      case K.VariableDeclaration: {
        const loop = declaration.parent.parent;
        const elements =
          loop.kind === K.ForOfStatement ? [{ node: (loop as TS.ForOfStatement).expression, key }] : [];
        return join(initial(), elements, this.written(declaration, key));
      }
      case K.PropertyDeclaration:
      case K.PropertyAssignment:
        return join(initial(), this.written(declaration, key));
      case K.ShorthandPropertyAssignment:
        return join(this.ofReference(declaration, key), this.written(declaration, key));
      case K.Parameter:
        return join(
          initial(),
          this.ofParameter(declaration as TS.ParameterDeclaration, key),
          this.written(declaration, key),
        );
      case K.BindingElement:
        return join(
          initial(),
          this.ofElement(declaration as TS.BindingElement, key),
          this.written(declaration, key),
        );
      case K.ExportAssignment:
        return [{ node: (declaration as TS.ExportAssignment).expression, key }];
      case K.ClassDeclaration:
      case K.ClassExpression: {
        const { members } = declaration as TS.ClassDeclaration;
        return this.ofMembers(
          members.filter(({ kind }) => kind === K.PropertyDeclaration),
          key,
        );
      }
      default:
        return isFunction(K, declaration) ? this.stored(resultsOf(K, declaration), key) : [];
    }
  }

  private ofSymbol(symbol: TS.Symbol | undefined, key: string | undefined, reader: Node): Trace {
    const { queries } = this;
    if (
      !symbol ||
      (symbol.flags & queries.ts.SymbolFlags.ValueModule &&
        !(symbol.flags & (queries.ts.SymbolFlags.Function | queries.ts.SymbolFlags.Class)))
    )
      return [];
    const traces = queries.declarationsOf(symbol).map((node): Trace => {
      if (this.isUntrusted(node)) return "doubtful";
      const [home, here] = [node.getSourceFile(), reader.getSourceFile()];
      if (home.isDeclarationFile || (node as TS.VariableDeclaration).type) return [];
      // f.count = 0 declares a property of a function.
      if (node.kind === this.K.BinaryExpression || isMember(this.K, node)) return this.written(node, key);
      return join([{ node, key }], home === here ? [] : this.written(node, key, here));
    });
    return join(...traces);
  }

  /** False if an annotation of the property itself gives its type. */
  private dependsOnObject(property: TS.Symbol | undefined, object: Node): boolean {
    const { K, queries } = this;
    const declarations = queries.declarationsOf(property);
    const isMethod = !!property && !!(property.flags & queries.ts.SymbolFlags.Method);
    const isOpen = (each: Node): boolean => {
      // Object literals of one shape share a type, whose properties have the declarations of only one of them.
      if (each.parent?.kind === K.ObjectLiteralExpression) return true;
      return isMethod ? typeParametersAround(K, each).size > 0 || isGeneric(K, each) : isGeneric(K, each);
    };
    if (!declarations.length || declarations.some(isOpen)) return true;
    // A mapped type's property has the declaration of the one that it was mapped from.
    if (!(property!.flags & queries.ts.SymbolFlags.Transient)) return false;
    return !!((queries.typeAt(object) as TS.ObjectType).objectFlags & queries.ts.ObjectFlags.Mapped);
  }

  /** const { total } = order, or const [first] = list */
  private ofElement(element: TS.BindingElement, key: string | undefined): Trace {
    const { K, queries } = this;
    const pattern = element.parent;
    const whole = pattern.parent;
    if (element.dotDotDotToken) return [{ node: whole, key }];
    if (pattern.kind === K.ArrayBindingPattern) {
      const list = whole.kind === K.VariableDeclaration && !whole.type ? whole.initializer : undefined;
      const values =
        list?.kind === K.ArrayLiteralExpression ? (list as TS.ArrayLiteralExpression).elements : undefined;
      const isPositional = values?.every(({ kind }) => kind !== K.SpreadElement);
      return [{ node: (isPositional && values![pattern.elements.indexOf(element)]) || whole, key }];
    }
    const name = nameOf(K, element.propertyName ?? element.name);
    const property =
      name === undefined ? undefined : queries.checker.getPropertyOfType(queries.typeAt(pattern), name);
    const own = this.ofSymbol(property, key, element);
    return this.dependsOnObject(property, pattern) ? join(own, [{ node: whole, key: name }]) : own;
  }

  /** A callback's parameter takes its type from the call that the callback is passed to. */
  private ofParameter(parameter: TS.ParameterDeclaration, key: string | undefined): Trace {
    const { K, queries } = this;
    const callback = parameter.parent;
    const holders = [
      K.ParenthesizedExpression,
      K.PropertyAssignment,
      K.ObjectLiteralExpression,
      K.ArrayLiteralExpression,
    ];
    let argument: Node = callback;
    while (holders.includes(argument.parent.kind)) argument = argument.parent;
    const call = argument.parent;
    if (call.kind !== K.CallExpression && call.kind !== K.NewExpression) return [];
    const { callee, operands } = partsOfCall(K, call);
    if (callee === argument) return this.stored(operands, key);

    const expected =
      callback.kind === K.MethodDeclaration
        ? undefined
        : queries.checker.getContextualType(callback as TS.Expression);
    const [signature] = expected ? queries.signaturesOf(queries.checker.getNonNullableType(expected)) : [];
    const model = queries.declarationOfSignature(signature);
    const annotated = model?.parameters.filter((each) => nameOf(K, each) !== "this")[
      callback.parameters.indexOf(parameter)
    ];
    if (annotated?.type && !isGeneric(K, annotated)) return [];
    // In `reduce`, what the callback returns comes back to it.
    const isFedBack = !annotated?.type || annotated.type.getText() === model!.type?.getText();
    return this.ofInputs(call, key, isFedBack ? undefined : argument);
  }

  /** What is assigned to a declaration, in its own file or in `file`. */
  private written(declaration: Node, key: string | undefined, file = declaration.getSourceFile()): Trace {
    const { K, queries } = this;
    const target =
      declaration.kind === K.BinaryExpression ? (declaration as TS.BinaryExpression).left : declaration;
    const writes = this.writes?.to(declaration, file, nameOf(K, target)) ?? [];
    // A write to a declared property is found when that property is read.
    const isDeclared = (member: Node): boolean =>
      isMember(K, member) && queries.declarationsOf(queries.symbolAt(member)).length > 0;
    const counts = ({ target: { parent }, isInside }: Write): boolean =>
      !isInside || key === undefined || parent.parent.kind === K.CallExpression || !isDeclared(parent);
    return this.stored(
      writes.filter(counts).map(({ value }) => value),
      key,
    );
  }

  /** Values that go where a type is inferred. An `any` among them goes there unchecked. */
  private stored(values: readonly Node[], key: string | undefined): Trace {
    const types = this.writes ? this.typesOfStored(values) : [];
    return types.some(({ flags }) => flags & this.queries.ts.TypeFlags.Any)
      ? "doubtful"
      : values.map((node) => ({ node, key }));
  }

  /** The types of those values that can be `any`. */
  private typesOfStored(values: readonly Node[]): TS.Type[] {
    const { K } = this;
    return this.queries.typesAt(
      values.filter((node) => !isFunction(K, node) && node.kind !== K.NumericLiteral),
    );
  }
}

function join(...traces: Trace[]): Trace {
  return traces.includes("doubtful") ? "doubtful" : (traces as Origin[][]).flat();
}
