import type TS from "typescript";
import type { Checked, Checker, Signature } from "../../../type-view/src";
import { memoise } from "../maps";
import { Doubts } from "../trust/Doubts";
import { Origins } from "../trust/Origins";
import { mayDecline } from "./declining";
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
  const { ts, checker } = queries;
  const members = createMembers(queries);
  const doubts = new Doubts(new Origins(queries, members, "values"));
  const fromAny = new Doubts(new Origins(queries, members, "types"));
  const assignability = memoise((source: Type) =>
    memoise((target: Type) => checker.isTypeAssignableTo(source, target)),
  );

  const describe = (signature: TS.Signature): Signature<Type> => {
    const { length } = signature.parameters;
    const second = length > 1 ? queries.declarationOfSignature(signature)?.parameters[1] : undefined;
    return {
      parameter: length ? signature.getTypeParameterAtPosition(0) : undefined,
      needsTwo:
        !!second &&
        !second.questionToken &&
        !second.initializer &&
        !second.dotDotDotToken &&
        !signature.thisParameter,
      isGeneric: !!signature.typeParameters?.length || !!signature.thisParameter,
      isInClass: signature.declaration?.kind === ts.SyntaxKind.MethodDeclaration,
      result: () => signature.getReturnType(),
    };
  };

  return {
    typesAt: (nodes) => queries.typesAt(nodes),
    expectedAt: (node) => checker.getContextualType(node as TS.Expression),
    members,
    signatures: memoise((method: Type) => queries.signaturesOf(method).map(describe)),
    mayDecline: memoise((method: Type) => mayDecline(queries, method)),
    strayMethods: memoise((type: Type) => strayMethods(queries, members, type)),
    isAssignable: (source, target) => source === target || assignability(source)(target),
    print: (type, widen) => checker.typeToString(widen ? checker.getBaseTypeOfLiteralType(type) : type),
    doubt: (nodes) => doubts.find(nodes),
    areFromAny: (nodes) => fromAny.find(nodes),
  };
}
