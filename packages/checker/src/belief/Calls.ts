import type TS from "typescript";
import { HELPER } from "../../../type-view/src";
import {
  isFunction,
  isGenerated,
  isMember,
  nameOf,
  partsOfCall,
  resultsOf,
} from "../../../typescript-syntax/src";
import type { MembersOf } from "../members";
import type { Queries } from "../Queries";
import type { Declarations, Read } from "./Declarations";
import {
  type Declared,
  isInferred,
  isPrimitive,
  objectsOnly,
  UNKNOWN,
  type Value,
  type Values,
  withoutNullish,
} from "./Values";

type Node = TS.Node;

/** The interfaces that declare the methods of arrays and typed arrays. */
const ARRAYS = /^(Readonly|\w+\d+(Clamped)?)?Array(Constructor)?$/;

/** What calls are declared to give, and to pass to their callbacks. The checker's choice of an overload is a guess. */
export class Calls {
  private readonly K: typeof TS.SyntaxKind;

  constructor(
    private readonly queries: Queries,
    private readonly members: MembersOf,
    private readonly values: Values,
    private readonly declarations: Declarations,
    private readonly read: Read,
  ) {
    this.K = queries.ts.SyntaxKind;
  }

  /** A call, a `new` or a tagged template. */
  ofCall(call: Node): readonly Value[] {
    const { K, queries, values } = this;
    const { callee, operands } = partsOfCall(K, call);
    if (isGenerated(K, callee)) return this.ofOverloaded(callee as TS.ElementAccessExpression, operands);
    return values.through(this.read(callee), (holder) => {
      const isNew = call.kind === K.NewExpression;
      const signatures = isNew ? queries.constructorsOf(holder.type) : queries.signaturesOf(holder.type);
      if (!signatures.length) return UNKNOWN;
      const method = this.arrayMethodOf(signatures[0]);
      if (method?.startsWith("reduce")) return this.ofAccumulator(call);
      const mapper = operands[method === "from" ? 1 : 0];
      const maps = (method === "from" || method === "map") && mapper && isFunction(K, mapper);
      // What a typed array maps to is declared.
      if (maps && queries.checker.isArrayType(queries.typeAt(call)))
        return values.listAt(call, () => resultsOf(K, mapper));
      return isNew
        ? this.ofNew(call, holder, signatures)
        : signatures.flatMap((each) => this.ofResult(each, holder));
    });
  }

  /** The type parameters of a signature are not filled in, so nothing that is inferred for them is believed. */
  private ofResult(signature: TS.Signature, callee: Declared): readonly Value[] {
    const { queries } = this;
    const declaration = queries.declarationOfSignature(signature);
    if (!declaration) return UNKNOWN;
    const annotation = queries.dialect.annotationOf(declaration);
    const results = annotation
      ? this.values.annotated(annotation, queries.resultOf(signature), callee)
      : objectsOnly(this.declarations.ofResults(declaration));
    return [...this.read(declaration.getSourceFile()), ...results];
  }

  private ofNew(call: Node, callee: Declared, signatures: readonly TS.Signature[]): readonly Value[] {
    const { queries, values } = this;
    const [own] = queries.declarationsOf(callee.type.getSymbol()).filter((each) => this.isClass(each));
    const declared = signatures.flatMap((each) =>
      own ? values.of(queries.resultOf(each), this.hasWrittenBase(own)) : this.ofResult(each, callee),
    );
    // new Map<string, Body>()
    const given = (call as TS.NewExpression).typeArguments?.map((each) => values.originsOf(each));
    const isWritten = given?.every(({ outer, inner }) => outer !== "inferred" && inner !== "inferred");
    if (!isWritten || !declared.every((each) => typeof each === "object" && each.isWhole)) return declared;
    return values.of(queries.typeAt(call), true);
  }

  /** `this`, in a class. */
  ofThis(use: Node): readonly Value[] {
    const { K, queries, values } = this;
    const members = [
      K.PropertyDeclaration,
      K.ClassStaticBlockDeclaration,
      K.ComputedPropertyName,
      K.Decorator,
    ];
    let owner = use.parent;
    while (
      owner.parent &&
      !members.includes(owner.kind) &&
      (!isFunction(K, owner) || owner.kind === K.ArrowFunction)
    )
      owner = owner.parent;
    const { parameters, modifiers, parent } = owner as TS.MethodDeclaration;
    if (parameters?.[0] && nameOf(K, parameters[0]) === "this") return this.read(parameters[0]);
    const symbol =
      parent && this.isClass(parent) && owner.kind !== K.Decorator && queries.typeAt(parent).getSymbol();
    if (!symbol) return UNKNOWN;
    const isStatic =
      owner.kind === K.ClassStaticBlockDeclaration || modifiers?.some(({ kind }) => kind === K.StaticKeyword);
    return values.of(
      isStatic ? queries.typeOfSymbol(symbol) : queries.instanceOf(symbol),
      this.hasWrittenBase(parent),
    );
  }

  private isClass({ kind }: Node): boolean {
    return kind === this.K.ClassDeclaration || kind === this.K.ClassExpression;
  }

  private hasWrittenBase(declaration: Node): boolean {
    return this.values.originsOf(declaration).inner !== "inferred";
  }

  /** What the view has in place of an overloaded operator: `a[__symops.$add](b)`, or a call of the helper. */
  private ofOverloaded(callee: TS.ElementAccessExpression, operands: readonly Node[]): readonly Value[] {
    const { K, queries, values, read } = this;
    if (nameOf(K, callee.expression) === HELPER) {
      const passesOn = ["value", "inPlace"].includes(nameOf(K, callee)!);
      return passesOn ? withoutNullish(operands.flatMap(read)) : UNKNOWN;
    }
    const key = nameOf(K, callee.argumentExpression)!.slice(1);
    const given = operands.length ? read(operands[0]) : ["nullish" as const];
    return values.through(read(callee.expression), (owner) => {
      const method = this.members(owner.type)[0]?.methods.get(key);
      const signatures = method ? queries.signaturesOf(method) : [];
      // An operand of another type may be declined, or on the left be asked first. Then some other method answers.
      return given.flatMap((value) => {
        const isKnown =
          typeof value === "object" ? !key.startsWith("reverse") && this.isObject(value) : isPrimitive(value);
        if (value === "unknown" || !isKnown) return UNKNOWN;
        const last = signatures.findIndex(
          (each) => !isGeneric(each) && this.takes(each, values.typeOf(value)),
        );
        const taking = signatures.filter((each, index) => index === last || isGeneric(each));
        const results = taking.length ? taking.flatMap((each) => this.ofResult(each, owner)) : UNKNOWN;
        return isInferred(owner) || isInferred(value) ? objectsOnly(results) : results;
      });
    });
  }

  private isObject({ type }: Declared): boolean {
    return this.members(type).every(({ category }) => category === "object");
  }

  private takes(signature: TS.Signature, type: TS.Type): boolean {
    const { queries } = this;
    return !signature.parameters.length || queries.isAssignable(type, queries.parameterOf(signature)(0));
  }

  /** What a parameter with no annotation starts as. */
  startOfParameter(parameter: TS.ParameterDeclaration): readonly Value[] {
    const { K, queries, read } = this;
    const { parent: owner, initializer, dotDotDotToken } = parameter;
    if (dotDotDotToken || owner.parent.kind === K.ObjectLiteralExpression) return UNKNOWN;
    const isExpression = owner.kind === K.ArrowFunction || owner.kind === K.FunctionExpression;
    if (!isExpression || !queries.expectedAt(owner))
      return initializer ? this.declarations.ofDefault(initializer, queries.typeAt(parameter)) : UNKNOWN;
    const given = this.ofCallback(owner, parametersOf(K, owner).indexOf(parameter));
    return initializer ? [...given, ...read(initializer)] : given;
  }

  /** What a function is passed, by the annotation of the variable or the parameter that takes it. */
  private ofCallback(callback: Node, index: number): readonly Value[] {
    const { K, queries, values } = this;
    const annotation = queries.dialect.annotationOf(callback.parent);
    if (annotation) return objectsOnly(this.ofPassed(values.ofTypeNode(annotation), index));
    if (callback.parent.kind !== K.CallExpression) return UNKNOWN;
    const { callee, operands } = partsOfCall(K, callback.parent);
    const position = operands.indexOf(callback);
    if (position < 0 || operands.some(({ kind }) => kind === K.SpreadElement)) return UNKNOWN;

    return values.through(this.read(callee), (holder) => {
      const signatures = queries.signaturesOf(holder.type);
      const method = this.arrayMethodOf(signatures[0]);
      if (method?.startsWith("reduce") && index + position === 0) return this.ofAccumulator(callback.parent);
      const passed = signatures.flatMap((signature) => {
        const declaration = queries.declarationOfSignature(signature);
        const parameters = declaration ? parametersOf(K, declaration) : undefined;
        if (!parameters || parameters.at(-1)?.dotDotDotToken) return UNKNOWN;
        // An overload that has no such parameter is not the one that is called.
        if (position >= parameters.length) return [];
        const { type } = parameters[position];
        const taken = type
          ? values.annotated(type, queries.parameterOf(signature)(position), holder)
          : UNKNOWN;
        return this.ofPassed(taken, index, method ? callee : undefined);
      });
      return !signatures.length ? UNKNOWN : method ? passed : objectsOnly(passed);
    });
  }

  /** What functions of these types are declared to be passed. The `T` of an array's `method` is its element. */
  private ofPassed(functions: readonly Value[], index: number, method?: Node): readonly Value[] {
    const { K, queries, values } = this;
    return values.through(functions, (holder) => {
      const signatures = queries.signaturesOf(holder.type);
      const declaration = signatures.length === 1 ? queries.declarationOfSignature(signatures[0]) : undefined;
      const model = declaration && parametersOf(K, declaration)[index];
      if (!model?.type || model.dotDotDotToken) return UNKNOWN;
      const { typeName } = model.type as Partial<TS.TypeReferenceNode>;
      if (method && typeName && nameOf(K, typeName) === "T") return this.ofElementsAt(method);
      return values.annotated(model.type, queries.parameterOf(signatures[0])(index), holder);
    });
  }

  /** The elements of the `list` in `list.map`. */
  private ofElementsAt(method: Node): readonly Value[] {
    if (!isMember(this.K, method)) return UNKNOWN;
    return this.values.through(this.read(method.expression), (holder) => this.declarations.ofElement(holder));
  }

  /** The name of a method of arrays or typed arrays. */
  private arrayMethodOf(signature: TS.Signature | undefined): string | undefined {
    const declaration = this.queries.declarationOfSignature(signature);
    const isOfArray =
      declaration?.getSourceFile().isDeclarationFile && ARRAYS.test(nameOf(this.K, declaration.parent) ?? "");
    return isOfArray ? nameOf(this.K, declaration) : undefined;
  }

  /** The seed of a `reduce`, or else an element, and every result of its callback. */
  private ofAccumulator(call: Node): readonly Value[] {
    const { K, queries, declarations, read } = this;
    const { callee, operands } = partsOfCall(K, call);
    const [callback, seed] = operands;
    if (!callback || !isFunction(K, callback)) return UNKNOWN;
    const annotation = queries.dialect.annotationOf(callback);
    return [
      ...(seed ? read(seed) : this.ofElementsAt(callee)),
      ...(annotation ? this.values.ofTypeNode(annotation) : declarations.ofResults(callback)),
    ];
  }
}

function isGeneric({ typeParameters, thisParameter }: TS.Signature): boolean {
  return !!typeParameters?.length || !!thisParameter;
}

function parametersOf(K: typeof TS.SyntaxKind, owner: Node): TS.ParameterDeclaration[] {
  return (owner as TS.SignatureDeclaration).parameters.filter((each) => nameOf(K, each) !== "this");
}
