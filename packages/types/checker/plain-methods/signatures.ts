// Whether an ordinary method's call has the type of the operator that stands for it.
import type TS from "typescript";
import type { Member } from "../../view/questions";
import type { Queries } from "../Queries";
import type { Forward } from "./Forward";

type Type = TS.Type;

const isOptional = (each: TS.ParameterDeclaration): boolean =>
  !!(each.questionToken ?? each.initializer ?? each.dotDotDotToken);

/** The type of a method that any code may call. */
function publicMethodOf(queries: Queries, owner: Type, name: string): Type | undefined {
  const K = queries.ts.SyntaxKind;
  const symbol = queries.propertyOf(queries.checker.getApparentType(owner))(name);
  const isHidden = (queries.declarationsOf(symbol) as TS.MethodDeclaration[]).some(({ modifiers }) =>
    modifiers?.some(({ kind }) => kind === K.PrivateKeyword || kind === K.ProtectedKeyword),
  );
  return symbol && !isHidden ? queries.typeOfSymbol(symbol) : undefined;
}

/** The result of a call with this operand, or with none. Nothing, if it fails or needs inference. */
function resultOfCall(queries: Queries, method: Type, operand: Type | undefined): Type | undefined {
  const K = queries.ts.SyntaxKind;
  const count = operand ? 1 : 0;
  for (const signature of queries.signaturesOf(method)) {
    const { parameters, type } = queries.declarationOfSignature(signature) ?? {};
    // The call narrows, and an operator would not.
    if (type?.kind === K.TypePredicate) return undefined;
    if (!parameters || signature.typeParameters?.length || signature.thisParameter) return undefined;
    if (parameters.length < count || !parameters.slice(count).every(isOptional)) continue;
    if (!operand || queries.isAssignable(operand, queries.parameterOf(signature)(0)))
      return queries.resultOf(signature);
  }
  return undefined;
}

/** Whether two methods each have one signature, written alike in one class. Then inference treats them alike too. */
function areWrittenAlike(queries: Queries, a: Type, b: Type): boolean {
  const [first, second] = [a, b].map((method) => {
    const signatures = queries.signaturesOf(method);
    return signatures.length === 1 && !signatures[0].thisParameter
      ? queries.declarationOfSignature(signatures[0])
      : undefined;
  });
  if (!first?.type || !second?.type || first.parent !== second.parent) return false;
  if (first.type.kind === queries.ts.SyntaxKind.TypePredicate) return false;
  const { text } = first.getSourceFile();
  const used = (parameters: readonly TS.ParameterDeclaration[]): TS.ParameterDeclaration[] =>
    parameters.filter((each, index) => !index || !isOptional(each));
  const spell = ({ typeParameters, parameters, type }: TS.SignatureDeclaration): string =>
    [...(typeParameters ?? []), ...used(parameters).map((each) => each.type ?? each), type!]
      .map(({ pos, end }) => text.slice(pos, end).trim())
      .join("\n");
  return spell(first) === spell(second);
}

/** `operand` is one member of the type `whole`, which is what picks the ordinary method's overload. */
export function typesAlike(
  queries: Queries,
  key: string,
  found: Forward,
  owner: Member<Type>,
  operand?: Type,
  whole?: Type,
): boolean {
  const copier = found.copy && publicMethodOf(queries, owner.type, found.copy);
  const receiver = found.copy ? copier && resultOfCall(queries, copier, undefined) : owner.type;
  const plain = receiver && publicMethodOf(queries, receiver, found.name);
  if (!plain) return false;
  const { declared: method, rules = [] } = owner.methods.get(key) ?? {};
  if (method && !found.copy && areWrittenAlike(queries, method, plain)) return true;
  const result = resultOfCall(queries, plain, whole);
  if (!result) return false;
  // The view types a rule by this very call.
  if (!method && rules.length) return true;
  // Only the sign of a comparison's result is used, so `-1 | 0 | 1` serves as a number.
  if (key === "compare" && queries.isAssignable(result, queries.checker.getNumberType())) return true;
  // An ordering that goes through `compare` is a boolean.
  return method
    ? result === resultOfCall(queries, method, operand)
    : !!(result.flags & queries.ts.TypeFlags.Boolean);
}
