// Whether an annotation says what its type is, or only copies a type that was inferred, as `ReturnType<typeof f>` does.
import type TS from "typescript";
import { defaultOf, isConstant, isLiteral } from "../../../syntax";
import type { Queries } from "../Queries";

type Node = TS.Node;

/** Where a part of a type comes from. A type parameter is as good as the argument that it is given. */
export type Origin = "written" | "parameter" | "inferred";

/** In `Box<T> | null`, the outer part is `Box` and `null`, and the inner part is `T`. */
export type Origins = Record<"outer" | "inner", Origin>;

/** The standard aliases that leave each property with its own declaration. */
const KEEPS_PROPERTIES = /^(Partial|Required|Readonly|Pick|Omit|NonNullable)$/;

export function originsOf(queries: Queries, annotation: Node): Origins {
  const { SyntaxKind: K, SymbolFlags: S } = queries.ts;
  const origins: Origins = { outer: "written", inner: "written" };
  const seen = { outer: new Set<Node>(), inner: new Set<Node>() };
  const note = (part: keyof Origins, origin: Origin): void => {
    if (origins[part] !== "inferred") origins[part] = origin;
  };

  /** `isBound`: the node is in another type's declaration, whose arguments have been looked at. */
  const visit = (node: Node | undefined, part: keyof Origins, isBound: boolean): void => {
    if (!node || seen[part].has(node) || (node.kind >= K.FirstKeyword && node.kind <= K.LastKeyword)) return;
    seen[part].add(node);
    switch (node.kind) {
      case K.LiteralType:
      case K.TemplateLiteralType:
      case K.TypePredicate:
        return;
      case K.UnionType:
      case K.IntersectionType:
        return (node as TS.UnionTypeNode).types.forEach((each) => visit(each, part, isBound));
      case K.TypeOperator:
      case K.ParenthesizedType:
      case K.OptionalType:
      case K.RestType:
      case K.NamedTupleMember:
      case K.JSDocTypeExpression:
      case K.JSDocNullableType:
      case K.JSDocNonNullableType:
      case K.JSDocOptionalType:
      case K.JSDocVariadicType:
        return visit((node as TS.ParenthesizedTypeNode).type, part, isBound);
      case K.ArrayType:
        return visit((node as TS.ArrayTypeNode).elementType, "inner", isBound);
      case K.TupleType:
        return (node as TS.TupleTypeNode).elements.forEach((each) => visit(each, "inner", isBound));
      // Their members have annotations of their own, which are looked at when they are used.
      case K.ThisType:
      case K.TypeLiteral:
      case K.JSDocTypeLiteral:
      case K.FunctionType:
      case K.ConstructorType:
        return isBound ? undefined : note("inner", "parameter");
      case K.TypeQuery:
        return isWrittenValue(queries, (node as TS.TypeQueryNode).exprName)
          ? undefined
          : note(part, "inferred");
      case K.TypeReference:
        return visitName((node as TS.TypeReferenceNode).typeName, node, part, isBound);
      case K.ImportType:
        return visitName((node as TS.ImportTypeNode).qualifier, node, part, isBound);
      case K.ExpressionWithTypeArguments:
        return visitName((node as TS.ExpressionWithTypeArguments).expression, node, part, isBound);
      case K.ClassDeclaration:
      case K.ClassExpression:
      case K.InterfaceDeclaration:
        return (node as TS.ClassDeclaration).heritageClauses
          ?.filter(({ token }) => token === K.ExtendsKeyword)
          .forEach(({ types }) => types.forEach((base) => visit(base, "inner", true)));
      default:
        return note(part, "inferred");
    }
  };

  const visitName = (name: Node | undefined, use: Node, part: keyof Origins, isBound: boolean): void => {
    const symbol = name && queries.symbolAt(name);
    if (!symbol || !(symbol.flags & S.Type)) return note(part, "inferred");
    const given: readonly Node[] = (use as TS.TypeReferenceNode).typeArguments ?? [];
    // A value or a namespace may have the same name.
    const others = [K.VariableDeclaration, K.FunctionDeclaration, K.ModuleDeclaration];
    const declarations = queries.declarationsOf(symbol).filter(({ kind }) => !others.includes(kind));
    const isAlias = !!(symbol.flags & S.TypeAlias);
    if (isAlias && declarations[0].getSourceFile().isDeclarationFile) {
      if (KEEPS_PROPERTIES.test(symbol.name)) return visit(given[0], part, isBound);
    }
    for (const each of given) visit(each, isAlias ? part : "inner", isBound);
    if (symbol.flags & S.TypeParameter && !isBound) note(part, "parameter");
    for (const declaration of declarations) {
      const { typeParameters = [], members, constraint } = declaration as Partial<Parts>;
      for (const each of typeParameters.slice(given.length))
        visit(defaultOf(each), isAlias ? part : "inner", true);
      if (isAlias) visit(queries.dialect.annotationOf(declaration) ?? declaration, part, true);
      else if (members && declaration.kind !== K.EnumDeclaration) visit(declaration, "inner", true);
      else visit(constraint, part, true);
    }
  };

  visit(annotation, "outer", false);
  return origins;
}

/** Whether `typeof name` is that of a class, a function or a namespace, or of a constant that is a literal. */
function isWrittenValue(queries: Queries, name: Node): boolean {
  const { ts } = queries;
  const symbol = queries.symbolAt(name);
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.ClassMember))) return !!symbol;
  return (queries.declarationsOf(symbol) as TS.VariableDeclaration[]).every(
    (each) =>
      isConstant(ts, each) && !each.type && !!each.initializer && isLiteral(ts.SyntaxKind, each.initializer),
  );
}

type Parts = Pick<TS.InterfaceDeclaration, "members"> & {
  typeParameters: readonly TS.TypeParameterDeclaration[];
  constraint: Node;
};
