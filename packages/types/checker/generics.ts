// Whether an annotation gives a type, or leaves it to what was inferred for a type parameter.
import type TS from "typescript";
import { defaultOf, nameOf, walk } from "../../syntax";

type Node = TS.Node;
type K = typeof TS.SyntaxKind;

export function typeParametersAround(K: K, declaration: Node): Set<string> {
  const names = new Set<string>();
  for (let node = declaration; node; node = node.parent) {
    const { typeParameters } = node as Partial<TS.SignatureDeclaration>;
    for (const { name } of typeParameters ?? []) names.add(name.text);
    if (node.kind === K.ConditionalType) {
      walk(node, (each) => void (each.kind === K.TypeParameter && names.add(nameOf(K, each)!)));
    }
  }
  return names;
}

/** Whether the type of a declaration, or of a function's result, can differ between its uses. */
export function isGeneric(K: K, declaration: Node): boolean {
  const names = typeParametersAround(K, declaration);
  const { type } = declaration as Partial<TS.SignatureDeclaration>;
  if (!type) return names.size > 0;
  return mentions(K, type, names);
}

/** Whether a function's result is typed by its own type parameters alone, as that of `map` is, and not of `filter`. */
export function hasOwnResult(
  K: K,
  { type, typeParameters, parameters, parent }: TS.SignatureDeclaration,
): boolean {
  if (!type || !typeParameters || typeParameters.some((each) => each.constraint || defaultOf(each)))
    return false;
  return (
    !parameters.some((each) => nameOf(K, each) === "this") &&
    !mentions(K, type, typeParametersAround(K, parent))
  );
}

function mentions(K: K, type: Node, names: ReadonlySet<string>): boolean {
  const isParameter = (node: Node): boolean =>
    node.kind === K.ThisType ||
    (node.kind === K.TypeReference && names.has(nameOf(K, (node as TS.TypeReferenceNode).typeName)!));
  let found = isParameter(type);
  if (names.size) walk(type, (node) => void (found ||= isParameter(node)));
  return found;
}
