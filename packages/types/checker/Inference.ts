import type TS from "typescript";
import { isFunction, isMember, nameOf, partsOfCall, resultsOf } from "../../syntax";
import { isGeneric, typeParametersAround } from "./generics";
import type { Queries } from "./Queries";

type Node = TS.Node;

/** An expression or a declaration. With `key`, only that property of its type matters. */
export interface InferenceSource {
  readonly node: Node;
  readonly key?: string;
}

/** Says what the type of a variable, a property or a function's result was inferred from. */
export class Inference {
  private readonly K: typeof TS.SyntaxKind;

  constructor(private readonly queries: Queries) {
    this.K = queries.ts.SyntaxKind;
  }

  /** a, a.b or a[b] */
  ofReference(reference: Node, key: string | undefined): InferenceSource[] {
    const { K, queries } = this;
    const symbol = queries.variableAt(reference);
    if (!isMember(K, reference)) return this.ofSymbol(symbol, key);
    const object = reference.expression;
    const own = this.ofSymbol(symbol, key);
    if (!this.dependsOnObject(symbol, object)) return own;
    // list[i].total and list.map(…)[i].total both ask for `total`, and row.price.total asks `row` for `price`.
    const isProperty = !!symbol && !(symbol.flags & queries.ts.SymbolFlags.Method);
    return [...own, { node: object, key: isProperty ? nameOf(K, reference) : key }];
  }

  /** The members of an object literal or a class: the one that `key` names, or if there is none, all. */
  ofMembers(members: readonly Node[], key: string | undefined): InferenceSource[] {
    const { K } = this;
    const named = key === undefined ? [] : members.filter((member) => nameOf(K, member) === key);
    if (!named.length) return members.map((node) => ({ node, key }));
    const spreads = members.filter(({ kind }) => kind === K.SpreadAssignment);
    return [...named.map((node) => ({ node })), ...spreads.map((node) => ({ node, key }))];
  }

  /** What a call's type arguments are inferred from. `except` is an argument to leave out. */
  ofInputs(call: Node, key: string | undefined, except?: Node): InferenceSource[] {
    const { callee, operands } = partsOfCall(this.K, call);
    const inputs = (call as TS.CallExpression).typeArguments
      ? []
      : operands.filter((each) => each !== except);
    return [callee, ...inputs].map((node) => ({ node, key }));
  }

  ofDeclaration(declaration: Node, key: string | undefined): InferenceSource[] {
    const { K } = this;
    const { type, initializer } = declaration as Partial<TS.VariableDeclaration>;
    if (type) return [];
    const initial = initializer ? [{ node: initializer, key }] : [];
    switch (declaration.kind) {
      case K.VariableDeclaration: {
        const loop = declaration.parent.parent;
        return loop.kind === K.ForOfStatement
          ? [{ node: (loop as TS.ForOfStatement).expression, key }]
          : initial;
      }
      case K.PropertyDeclaration:
      case K.PropertyAssignment:
        return initial;
      case K.ShorthandPropertyAssignment:
        return this.ofReference(declaration, key);
      case K.Parameter:
        return [...initial, ...this.ofParameter(declaration as TS.ParameterDeclaration, key)];
      case K.BindingElement:
        return [...initial, ...this.ofElement(declaration as TS.BindingElement, key)];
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
        return isFunction(K, declaration) ? resultsOf(K, declaration).map((node) => ({ node, key })) : [];
    }
  }

  private ofSymbol(symbol: TS.Symbol | undefined, key: string | undefined): InferenceSource[] {
    const { ValueModule, Function, Class } = this.queries.ts.SymbolFlags;
    if (!symbol || (symbol.flags & (ValueModule | Function | Class)) === ValueModule) return [];
    return this.queries
      .declarationsOf(symbol)
      .filter((node) => !node.getSourceFile().isDeclarationFile)
      .map((node) => ({ node, key }));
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
  private ofElement(element: TS.BindingElement, key: string | undefined): InferenceSource[] {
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
    const own = this.ofSymbol(property, key);
    return this.dependsOnObject(property, pattern) ? [...own, { node: whole, key: name }] : own;
  }

  /** A callback's parameter takes its type from the call that the callback is passed to. */
  private ofParameter(parameter: TS.ParameterDeclaration, key: string | undefined): InferenceSource[] {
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
    if (callee === argument) return operands.map((node) => ({ node, key }));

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
}
