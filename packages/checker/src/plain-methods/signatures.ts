// Whether an ordinary method's call has the type of the operator that stands for it.
import type TS from "typescript";
import type { Queries } from "../Queries";

type Type = TS.Type;

const isOptional = (each: TS.ParameterDeclaration): boolean =>
  !!(each.questionToken ?? each.initializer ?? each.dotDotDotToken);

/** The type of a method that any code may call. */
export function publicMethodOf(queries: Queries, owner: Type, name: string): Type | undefined {
  const K = queries.ts.SyntaxKind;
  const symbol = queries.propertyOf(queries.checker.getApparentType(owner))(name);
  const isHidden = (queries.declarationsOf(symbol) as TS.MethodDeclaration[]).some(({ modifiers }) =>
    modifiers?.some(({ kind }) => kind === K.PrivateKeyword || kind === K.ProtectedKeyword),
  );
  return symbol && !isHidden ? queries.typeOfSymbol(symbol) : undefined;
}

/** The result of a call with this operand, or with none. Nothing, if it fails or needs inference. */
export function resultOfCall(queries: Queries, method: Type, operand: Type | undefined): Type | undefined {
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
export function areWrittenAlike(queries: Queries, a: Type, b: Type): boolean {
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
