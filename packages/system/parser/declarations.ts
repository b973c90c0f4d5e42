// The names that patterns and imports declare or assign.
import type { Declaration, PrimitiveType } from "../../compiler";
import { type ESTree, keyOf, type Node } from "./nodes";

const KEYWORD_TYPES: Partial<Record<Node["type"], PrimitiveType>> = {
  TSNumberKeyword: "number",
  TSBigIntKeyword: "bigint",
  TSStringKeyword: "string",
  TSBooleanKeyword: "primitive",
};

/** The names in a pattern or an assignment's target. TypeScript allows casts anywhere in a target. */
export function namesIn(target: Node | null): string[] {
  switch (target?.type) {
    case "Identifier":
      return [target.name];
    case "ArrayPattern":
      return (target.elements as (Node | null)[]).flatMap(namesIn);
    case "ObjectPattern":
      return (target.properties as Node[]).flatMap(namesIn);
    case "Property":
    case "ObjectProperty" as "Property": // Babel's name for it
      return namesIn(target.value);
    case "AssignmentPattern":
    case "TSQualifiedName":
      return namesIn(target.left);
    case "RestElement":
      return namesIn(target.argument);
    case "TSParameterProperty":
      return namesIn(target.parameter);
    default:
      return target && "expression" in target ? namesIn(target.expression as Node) : [];
  }
}

export function declaredBy(
  pattern: Node | null,
  scope: Declaration["scope"],
  constant?: boolean,
  value?: Declaration["value"],
): Declaration[] {
  if (!pattern) return [];
  const type = annotationOf(pattern);
  return namesIn(pattern).map((name) => ({ name, scope, type, constant, value, imported: undefined }));
}

export function importedBy({ specifiers, source }: ESTree.ImportDeclaration): Declaration[] {
  return specifiers.map((specifier) => ({
    name: specifier.local.name,
    scope: "lexical",
    imported: {
      source: source.value,
      name: specifier.type === "ImportSpecifier" ? keyOf(specifier.imported)! : "*",
      isNamespace: specifier.type === "ImportNamespaceSpecifier",
    },
  }));
}

function annotationOf(pattern: Node): Declaration["type"] {
  if (pattern.type === "TSParameterProperty") return annotationOf(pattern.parameter);
  if (pattern.type === "AssignmentPattern") return annotationOf(pattern.left);
  if (pattern.type !== "Identifier" || pattern.typeAnnotation?.type !== "TSTypeAnnotation") return undefined;
  const type = KEYWORD_TYPES[pattern.typeAnnotation.typeAnnotation.type];
  return type && pattern.optional ? "primitive" : (type ?? "other");
}
