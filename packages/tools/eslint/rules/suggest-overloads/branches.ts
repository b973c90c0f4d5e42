// Which of a class's methods an operator could stand for, and with which operands.
import type TS from "typescript";
import { walk } from "../../../../syntax";
import type { LintedFile } from "../../linted-files";
import { mutates } from "../mutation";
import { isArithmetic, type Key, NAMES } from "./names";
import { operandFor } from "./operand-for";

/** One way through an operator method. Types are given as they are written. */
export interface Branch {
  readonly method: string;
  /** `test` is the name of a class, or `number` or `bigint`. A unary operator has no operand. */
  readonly operand?: { readonly type: string; readonly test: string };
  readonly result: string;
  readonly typeParameters?: string;
}

export function branchesOf(file: LintedFile, owner: TS.ClassLikeDeclaration, key: Key): Branch[] {
  const { ts, queries } = file;
  const instance = queries.instanceOf(queries.symbolAt(owner.name!)!);
  const all = NAMES[key].split(" ").flatMap((name) => {
    const symbol = queries.propertyOf(instance)(name);
    const written = queries
      .declarationsOf(symbol)
      .filter(ts.isMethodDeclaration)
      .find(({ body }) => body);
    const isHidden =
      written && ts.getCombinedModifierFlags(written) & ts.ModifierFlags.NonPublicAccessibilityModifier;
    if (written?.parent !== owner || isHidden || mutates(file, symbol)) return [];
    if (key === "equals" && isTolerant(ts, written)) return [];
    const signatures = queries.signaturesOf(queries.typeOfSymbol(symbol!));
    return signatures.flatMap((signature) =>
      signature.typeParameters && signatures.length > 1 ? [] : ofSignature(file, owner, key, name, signature),
    );
  });
  const distinct = all.filter(
    ({ operand }, index) => all.findIndex((each) => each.operand?.test === operand?.test) === index,
  );
  // A signature with type parameters is copied as it is, and so stands alone.
  return distinct[0]?.typeParameters ? distinct.slice(0, 1) : distinct.filter((each) => !each.typeParameters);
}

/** `==` would say that values are equal when they are only near each other. */
function isTolerant(ts: typeof TS, method: TS.MethodDeclaration): boolean {
  let found = method.parameters.length > 1;
  walk(method, (node) => {
    found ||=
      ts.isIdentifier(node) &&
      /^(abs|eps)$|epsilon|toleran|approx|almost|close|near|fuzz|distance/i.test(node.text);
  });
  return found;
}

function ofSignature(
  file: LintedFile,
  owner: TS.ClassLikeDeclaration,
  key: Key,
  method: string,
  signature: TS.Signature,
): Branch[] {
  const { ts, queries, checker } = file;
  const declaration = queries.declarationOfSignature(signature)!;
  const { parameters, typeParameters } = declaration;
  const count = key === "negate" ? 0 : 1;
  const fits =
    parameters.length >= count &&
    !signature.thisParameter &&
    parameters.every((each, index) =>
      index < count ? !each.dotDotDotToken : queries.checker.isOptionalParameter(each),
    );
  if (!fits || queries.checker.getTypePredicateOfSignature(signature)) return [];

  const returned = queries.resultOf(signature);
  const wanted = isArithmetic(key) ? "object" : key === "compare" ? "number" : "boolean";
  const results = checker.members(returned);
  const isPromise = queries.checker.getAwaitedType(returned) !== returned && !returned.isTypeParameter();
  if (!results.length || results.some(({ category }) => category !== wanted) || isPromise) return [];

  const print = (type: TS.Type): string =>
    queries.checker.typeToString(
      type,
      declaration,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType,
    );
  const result = declaration.type?.getText() ?? print(returned);
  if (!count) return signature.typeParameters ? [] : [{ method, result }];
  const members = checker.members(queries.parameterOf(signature)(0));
  const operands = members
    .flatMap((member) => operandFor(file, owner, declaration, member) ?? [])
    .filter(({ test }) => key !== "reverseMultiply" || test === "number" || test === "bigint");
  if (!signature.typeParameters)
    return operands.map(({ type, test }) => ({ method, operand: { type: print(type), test }, result }));

  const [{ type }] = parameters;
  if (members.length > 1 || operands[0]?.type !== members[0]?.type || !type || !declaration.type) return [];
  const list = `<${typeParameters!.map((each) => each.getText()).join(", ")}>`;
  return [
    { method, operand: { type: type.getText(), test: operands[0].test }, result, typeParameters: list },
  ];
}
