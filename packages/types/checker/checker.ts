import type TS from "typescript";
import { memoise } from "../../compiler";
import { isMember, unwrap } from "../../syntax";
import type { Checked, Checker, Member, Signature } from "../view/questions";
import { adapterOf } from "./adapters";
import { checkOf, isLookAlike } from "./annotated";
import { mayDecline } from "./declining";
import { FromAny } from "./FromAny";
import { createMembers } from "./members";
import type { Queries } from "./Queries";
import { strayMethods } from "./stray-methods";

type Type = TS.Type;

/** A program of views, with the compiler's own checker too. */
export interface CheckedProgram extends Checked<TS.Node, Type> {
  readonly queries: Queries;
}

export function checkedProgram(queries: Queries, root: (fileName: string) => TS.Node): CheckedProgram {
  return { queries, root, checker: createChecker(queries) };
}

/** Shows a TypeScript checker to the view. */
function createChecker(queries: Queries): Checker<TS.Node, Type> {
  const { checker } = queries;
  const members = createMembers(queries);
  const fromAny = new FromAny(queries, members);

  const adaptersOf = memoise((member: Member<Type>) =>
    memoise((key?: string) => adapterOf(queries, member, key)),
  );

  const describe = (signature: TS.Signature): Signature<Type> => {
    const { length } = signature.parameters;
    const second = length > 1 ? queries.declarationOfSignature(signature)?.parameters[1] : undefined;
    return {
      parameter: length ? queries.parameterOf(signature)(0) : undefined,
      needsTwo:
        !!second &&
        !second.questionToken &&
        !second.initializer &&
        !second.dotDotDotToken &&
        !signature.thisParameter,
      isGeneric: !!signature.typeParameters?.length || !!signature.thisParameter,
      hasTypeParameters: !!signature.typeParameters?.length,
      thisType: queries.thisTypeOf(signature),
      result: () => queries.resultOf(signature),
    };
  };

  return {
    typesAt: (nodes) =>
      queries.typesAt(nodes).map((type, index) => typeOfTarget(queries, nodes[index], type)),
    expectedAt: queries.expectedAt,
    members,
    signatures: memoise(({ declared }) => (declared ? queries.signaturesOf(declared).map(describe) : [])),
    mayDecline: memoise(
      ({ declared }) => !declared || !!checkOf(queries, declared) || mayDecline(queries, declared),
    ),
    isLookAlike: ({ declared }, operand) => !!declared && isLookAlike(queries, members, declared, operand),
    strayMethods: memoise((type: Type) => strayMethods(queries, members, type)),
    adapterOf: (member, key) => adaptersOf(member)(key),
    isAssignable: (source, target) => queries.isAssignable(source, target),
    print: (type, widen) => checker.typeToString(widen ? checker.getBaseTypeOfLiteralType(type) : type),
    areFromAny: (nodes) => fromAny.find(nodes),
  };
}

/** The checker gives no type to the `a` of `a += b` if that is read-only, though an in-place method may change it. */
function typeOfTarget(queries: Queries, node: TS.Node, type: Type): Type {
  const { SyntaxKind: K, TypeFlags } = queries.ts;
  if (!(type.flags & TypeFlags.Any)) return type;
  const { left, operatorToken } = node.parent as Partial<TS.BinaryExpression>;
  const kind = left === node ? operatorToken?.kind : undefined;
  if (!kind || kind < K.FirstCompoundAssignment || kind > K.LastCompoundAssignment) return type;
  const target = unwrap(K, node);
  const symbol = target.kind === K.Identifier || isMember(K, target) ? queries.symbolAt(target) : undefined;
  return symbol ? queries.typeOfSymbol(symbol) : type;
}
