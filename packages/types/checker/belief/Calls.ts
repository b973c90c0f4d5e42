import type TS from "typescript";
import { isFunction, isGenerated, isMember, nameOf, partsOfCall } from "../../../syntax";
import type { MembersOf } from "../members";
import type { Queries } from "../Queries";
import type { Declarations, Read } from "./Declarations";
import { type Belief, type Declared, type DeclaredTypes, UNKNOWN } from "./DeclaredTypes";

type Node = TS.Node;

/** The methods of arrays that give their callback an element and then its index, as in `(each, index) => …`. */
const VISITS = /^(every|filter|find(Last)?(Index)?|flatMap|forEach|map|some)$/;

/** What calls are declared to give. The checker's choice of an overload is a guess, so every overload counts. */
export class Calls {
  private readonly K: typeof TS.SyntaxKind;

  constructor(
    private readonly queries: Queries,
    private readonly members: MembersOf,
    private readonly values: DeclaredTypes,
    private readonly declarations: Declarations,
    private readonly read: Read,
  ) {
    this.K = queries.ts.SyntaxKind;
  }

  /** A call or a `new`. */
  ofCall(call: Node): readonly Belief[] {
    const { K, queries, values } = this;
    const { callee, operands } = partsOfCall(K, call);
    if (isGenerated(K, callee)) return this.ofOverloaded(callee as TS.ElementAccessExpression, operands[0]);
    return values.through(this.read(callee), (holder) => {
      const isNew = call.kind === K.NewExpression;
      const signatures = isNew ? queries.constructorsOf(holder.type) : queries.signaturesOf(holder.type);
      const own = isNew && queries.declarationsOf(holder.type.getSymbol()).find((each) => this.isClass(each));
      if (!signatures.length) return UNKNOWN;
      return signatures.flatMap((each) =>
        own ? values.of(queries.resultOf(each), this.hasWrittenBase(own)) : this.ofResult(each, holder),
      );
    });
  }

  /** The type parameters of a signature are not filled in, so nothing that is inferred for them is believed. */
  private ofResult(signature: TS.Signature, callee: Declared): readonly Belief[] {
    const { queries } = this;
    const declaration = queries.declarationOfSignature(signature);
    const annotation = declaration && queries.dialect.annotationOf(declaration);
    return annotation ? this.values.annotated(annotation, queries.resultOf(signature), callee) : UNKNOWN;
  }

  /** `this`, in a class. */
  ofThis(use: Node): readonly Belief[] {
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

  /** What the view has in place of an overloaded operator: `a[__symops.$add](b)`. Its helper's results are unknown. */
  private ofOverloaded(callee: TS.ElementAccessExpression, operand: Node | undefined): readonly Belief[] {
    const { K, queries, values, read } = this;
    if (!callee.argumentExpression) return UNKNOWN;
    const key = nameOf(K, callee.argumentExpression)!.slice(1);
    const given = operand ? read(operand) : ["nullish" as const];
    return values.through(read(callee.expression), (owner) => {
      const method = this.members(owner.type)[0]?.methods.get(key);
      if (method?.rules.length) return UNKNOWN;
      const signatures = method ? queries.signaturesOf(method.declared!) : [];
      // An operand of another type may be declined, or on the left be asked first. Then some other method answers.
      return given.flatMap((value) => {
        // A missing element has no method that could.
        if (value === "nullish" && given.length > 1) return [];
        if (value === "unknown") return UNKNOWN;
        if (typeof value === "object" && (key.startsWith("reverse") || !this.isObject(value))) return UNKNOWN;
        const taking = signatures.find((each) => isGeneric(each) || this.takes(each, values.typeOf(value)));
        return taking && !isGeneric(taking) ? this.ofResult(taking, owner) : UNKNOWN;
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

  /** What a parameter with no annotation starts as: its literal, or an element of the array whose method calls it. */
  startOfParameter(parameter: TS.ParameterDeclaration): readonly Belief[] {
    const { K, queries, values, declarations } = this;
    const { parent: owner, initializer, dotDotDotToken } = parameter;
    if (dotDotDotToken || owner.parent.kind === K.ObjectLiteralExpression) return UNKNOWN;
    const isExpression = owner.kind === K.ArrowFunction || owner.kind === K.FunctionExpression;
    if (initializer)
      return isExpression && queries.expectedAt(owner)
        ? UNKNOWN
        : declarations.ofLiteral(initializer, queries.typeAt(parameter));

    const { expression: method, arguments: operands } = owner.parent as Partial<TS.CallExpression>;
    if (operands?.[0] !== owner || !isMember(K, method!) || nameOf(K, owner.parameters[0]) === "this")
      return UNKNOWN;
    const name = nameOf(K, method) ?? "";
    // In `reduce`, the running total comes first.
    const position =
      owner.parameters.indexOf(parameter) - (name === "reduce" ? 1 : VISITS.test(name) ? 0 : NaN);
    if (position !== 0 && position !== 1) return UNKNOWN;
    return values.through(this.read(method.expression), (list) =>
      position && declarations.isList(list.type) ? ["number"] : declarations.ofElement(list),
    );
  }
}

function isGeneric({ typeParameters, thisParameter }: TS.Signature): boolean {
  return !!typeParameters?.length || !!thisParameter;
}
