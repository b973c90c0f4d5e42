import type TS from "typescript";
import type { Declaration, PlainKind, PrimitiveType, Reader, Shape, Syntax } from "../../compiler";
import { commentsIn } from "./comments";
import { tokenTexts } from "./tokens";

type Node = TS.Node;

/** All that reading takes from the compiler, so that the trees of TypeScript 7 can be read too. */
export type Kinds = Pick<typeof TS, "SyntaxKind" | "NodeFlags">;

const NO_PARTS: readonly Node[] = [];
const NOTHING: Shape<Node> = { is: "other", parts: NO_PARTS };

/** Shows a TypeScript tree to the analysis. */
export function createTypeScriptReader({ SyntaxKind: K, NodeFlags }: Kinds): Reader<Node> {
  const tokens = tokenTexts(K);
  const keywordTypes = new Map<TS.SyntaxKind, PrimitiveType>([
    [K.NumberKeyword, "number"],
    [K.BigIntKeyword, "bigint"],
    [K.StringKeyword, "string"],
    [K.BooleanKeyword, "primitive"],
  ]);
  const plainKinds = new Map<TS.SyntaxKind, PlainKind>([
    [K.ThisKeyword, "this"],
    [K.SuperKeyword, "super"],
    [K.AwaitExpression, "await"],
    [K.NewExpression, "object"],
    [K.ArrayLiteralExpression, "object"],
    [K.ObjectLiteralExpression, "objectLiteral"],
    [K.RegularExpressionLiteral, "object"],
    [K.Block, "block"],
    [K.CaseBlock, "switch"],
    [K.CatchClause, "block"],
    [K.ExpressionStatement, "statement"],
    [K.ExportKeyword, "module"],
    [K.ExportDeclaration, "module"],
  ]);

  const isType = ({ kind }: Node): boolean => kind >= K.FirstTypeNode && kind <= K.LastTypeNode;
  const children = (node: Node): Node[] => {
    const parts: Node[] = [];
    node.forEachChild((child) => void (isType(child) || parts.push(child)));
    return parts;
  };
  const present = (...nodes: (Node | undefined)[]): Node[] => nodes.filter((node) => !!node);
  const modifiersOf = (node: Node): readonly Node[] => (node as TS.ClassDeclaration).modifiers ?? NO_PARTS;

  /** The names that a binding pattern declares or an assignment's target assigns. */
  const namesIn = (target: Node | undefined): string[] => {
    switch (target?.kind) {
      case undefined:
      case K.PropertyAccessExpression:
      case K.ElementAccessExpression:
        return [];
      case K.Identifier:
        return [(target as TS.Identifier).text];
      case K.BinaryExpression:
        return namesIn((target as TS.BinaryExpression).left);
      case K.PropertyAssignment:
        return namesIn((target as TS.PropertyAssignment).initializer);
      default: {
        const { elements, properties, name, expression } = target as Node &
          Partial<Record<"elements" | "properties", Node[]> & Record<"name" | "expression", Node>>;
        return (elements ?? properties)?.flatMap(namesIn) ?? namesIn(name ?? expression);
      }
    }
  };
  const declare = (node: Node, scope: Declaration["scope"]): Declaration[] => {
    const { name, type, questionToken } = node as Partial<TS.ParameterDeclaration>;
    let annotation: Declaration["type"];
    if (
      type &&
      name?.kind === K.Identifier &&
      (node.kind === K.Parameter || node.kind === K.VariableDeclaration)
    ) {
      const primitive = keywordTypes.get(type.kind);
      // TypeScript 7 turns JSDoc types into annotations. Those are comments, and prove nothing.
      const isWritten = type.pos > name.pos;
      annotation = primitive && isWritten ? (questionToken ? "primitive" : primitive) : "other";
    }
    return namesIn(name).map((each) => ({ name: each, scope, type: annotation }));
  };
  const importedBy = ({ importClause, moduleSpecifier }: TS.ImportDeclaration): Declaration[] => {
    const source = (moduleSpecifier as TS.StringLiteral).text;
    const of = (local: TS.Identifier, name = "*"): Declaration => ({
      name: local.text,
      scope: "lexical",
      imported: { source, name, isNamespace: local === whole },
    });
    const { name, namedBindings } = importClause ?? {};
    const whole = namedBindings?.kind === K.NamespaceImport ? namedBindings.name : undefined;
    const named = namedBindings?.kind === K.NamedImports ? namedBindings.elements : [];
    return [
      ...[name, whole].flatMap((each) => (each ? of(each) : [])),
      ...named.map((each) => of(each.name, (each.propertyName ?? each.name).text)),
    ];
  };
  const directivesOf = (statements: readonly Node[]): string[] =>
    statements
      .slice(0, countDirectives(K, statements))
      .map((each) => ((each as TS.ExpressionStatement).expression as TS.StringLiteral).text);

  const readFunction = (node: TS.FunctionLikeDeclaration): Shape<Node> => {
    const { kind, name, body, parameters = NO_PARTS } = node;
    if (!body) return NOTHING;
    const statements = body.kind === K.Block ? (body as TS.Block).statements : undefined;
    const outside = [...modifiersOf(node), ...(name?.kind === K.ComputedPropertyName ? [name] : [])];
    const declares = parameters.flatMap((parameter) => declare(parameter, "inner"));
    if (kind === K.FunctionDeclaration) declares.push(...declare(node, "function"));
    if (kind === K.FunctionExpression) declares.push(...declare(node, "inner"));
    return {
      is: "function",
      parts: [...outside, ...parameters, ...(statements ?? [body])],
      outside: outside.length,
      parameters: parameters.length,
      directives: directivesOf(statements ?? NO_PARTS),
      sealed: !!node.type,
      declares,
    };
  };

  // A tree that has not been bound has no parent links, so a declaration's parents leave it a note.
  const listFlags = new WeakMap<Node, TS.NodeFlags>();
  const loopHeads = new WeakSet<Node>();
  const readVariable = (node: TS.VariableDeclaration): Shape<Node> => {
    const flags = listFlags.get(node);
    const parts = present(node.name, node.initializer);
    if (flags === undefined) return { is: "other", parts, declares: declare(node, "lexical") };
    const isFollowed = node.name.kind === K.Identifier && !loopHeads.has(node);
    const declares = declare(node, flags & NodeFlags.BlockScoped ? "lexical" : "var").map(
      (declaration): Declaration => ({
        ...declaration,
        constant: !!(flags & (NodeFlags.Const | NodeFlags.Using)),
        value: isFollowed ? (node.initializer ? "lastPart" : "undefined") : undefined,
      }),
    );
    // `var` may assign a binding that it does not declare: a `catch` parameter.
    return { is: "other", parts, declares, assigns: isFollowed ? undefined : namesIn(node.name) };
  };

  const unary = (token: string, operand: Node, postfix = false): Shape<Node> => ({
    is: "unary",
    token,
    postfix,
    parts: [operand],
  });

  const read = (node: Node): Shape<Node> => {
    switch (node.kind) {
      case K.Identifier:
        return { is: "name", name: (node as TS.Identifier).text, parts: NO_PARTS };
      case K.NumericLiteral:
        return { is: "literal", type: "number", parts: NO_PARTS };
      case K.BigIntLiteral:
        return { is: "literal", type: "bigint", parts: NO_PARTS };
      case K.StringLiteral:
        return { is: "literal", type: "string", text: (node as TS.StringLiteral).text, parts: NO_PARTS };
      case K.NoSubstitutionTemplateLiteral:
        return { is: "template", text: (node as TS.NoSubstitutionTemplateLiteral).text, parts: NO_PARTS };
      case K.TemplateExpression:
        return { is: "template", parts: children(node) };
      case K.TrueKeyword:
      case K.FalseKeyword:
        return { is: "literal", type: "primitive", parts: NO_PARTS };
      case K.NullKeyword:
        return { is: "literal", type: "null", parts: NO_PARTS };
      case K.PropertyAccessExpression: {
        const { expression, name, questionDotToken } = node as TS.PropertyAccessExpression;
        return { is: "member", name: name.text, optional: !!questionDotToken, parts: [expression] };
      }
      case K.ElementAccessExpression: {
        const { expression, argumentExpression, questionDotToken } = node as TS.ElementAccessExpression;
        return { is: "member", optional: !!questionDotToken, parts: [expression, argumentExpression] };
      }
      case K.CallExpression: {
        const { expression, arguments: given, questionDotToken } = node as TS.CallExpression;
        return { is: "call", optional: !!questionDotToken, parts: [expression, ...given] };
      }
      case K.BinaryExpression: {
        const { left, operatorToken, right } = node as TS.BinaryExpression;
        const token = tokens.get(operatorToken.kind) ?? "";
        const isPattern =
          token === "=" &&
          (left.kind === K.ArrayLiteralExpression || left.kind === K.ObjectLiteralExpression);
        return { is: "binary", token, parts: [left, right], assigns: isPattern ? namesIn(left) : undefined };
      }
      case K.PrefixUnaryExpression:
      case K.PostfixUnaryExpression: {
        const { operator, operand } = node as TS.PrefixUnaryExpression;
        return unary(tokens.get(operator) ?? "", operand, node.kind === K.PostfixUnaryExpression);
      }
      case K.TypeOfExpression:
        return unary("typeof", (node as TS.TypeOfExpression).expression);
      case K.VoidExpression:
        return unary("void", (node as TS.VoidExpression).expression);
      case K.DeleteExpression:
        return unary("delete", (node as TS.DeleteExpression).expression);
      case K.ConditionalExpression: {
        const { condition, whenTrue, whenFalse } = node as TS.ConditionalExpression;
        return { is: "conditional", parts: [condition, whenTrue, whenFalse] };
      }
      case K.ParenthesizedExpression:
      case K.NonNullExpression:
      case K.SatisfiesExpression:
        return { is: "wrapper", cast: false, parts: [(node as TS.ParenthesizedExpression).expression] };
      case K.AsExpression:
      case K.TypeAssertionExpression:
        return { is: "wrapper", cast: true, parts: [(node as TS.AsExpression).expression] };
      case K.VariableDeclarationList: {
        const { declarations, flags } = node as TS.VariableDeclarationList;
        for (const declaration of declarations) listFlags.set(declaration, flags);
        return { is: "other", parts: declarations };
      }
      case K.VariableDeclaration:
        return readVariable(node as TS.VariableDeclaration);
      case K.SourceFile: {
        const { statements } = node as TS.SourceFile;
        return { is: "program", parts: statements, directives: directivesOf(statements) };
      }
      case K.IfStatement:
        return { is: "other", parts: children(node), condition: (node as TS.IfStatement).expression };
      case K.WhileStatement:
      case K.DoStatement:
        return { is: "loop", parts: children(node), condition: (node as TS.WhileStatement).expression };
      case K.ForStatement: {
        const { initializer, condition, incrementor } = node as TS.ForStatement;
        return { is: "loop", parts: children(node), condition, discards: present(initializer, incrementor) };
      }
      case K.ForInStatement:
      case K.ForOfStatement: {
        const { initializer } = node as TS.ForOfStatement;
        if (initializer.kind !== K.VariableDeclarationList)
          return { is: "loop", parts: children(node), assigns: namesIn(initializer) };
        for (const declaration of (initializer as TS.VariableDeclarationList).declarations)
          loopHeads.add(declaration);
        return { is: "loop", parts: children(node) };
      }
      case K.WithStatement:
        return { is: "with", parts: children(node), outside: 1 };
      case K.MetaProperty:
        return (node as TS.MetaProperty).keywordToken === K.ImportKeyword
          ? { is: "module", parts: NO_PARTS }
          : NOTHING;
      case K.ExportAssignment:
        return {
          is: (node as TS.ExportAssignment).isExportEquals ? "other" : "module",
          parts: children(node),
        };
      case K.ImportDeclaration:
        return { is: "module", parts: NO_PARTS, declares: importedBy(node as TS.ImportDeclaration) };
      case K.ImportEqualsDeclaration:
        return { is: "other", parts: NO_PARTS, declares: declare(node, "lexical") };
      case K.PropertyAssignment:
      case K.ShorthandPropertyAssignment: {
        const { name } = node as TS.PropertyAssignment;
        const isPlain = name.kind === K.Identifier || name.kind === K.StringLiteral;
        return isPlain
          ? { is: "property", name: name.text, parts: children(node) }
          : { is: "other", parts: children(node) };
      }
      default:
        return readDeclaration(node);
    }
  };

  const readDeclaration = (node: Node): Shape<Node> => {
    if (isType(node) || modifiersOf(node).some(({ kind }) => kind === K.DeclareKeyword)) return NOTHING;
    switch (node.kind) {
      case K.InterfaceDeclaration:
      case K.TypeAliasDeclaration:
        return NOTHING;
      case K.FunctionDeclaration:
      case K.FunctionExpression:
      case K.ArrowFunction:
      case K.MethodDeclaration:
      case K.Constructor:
      case K.GetAccessor:
      case K.SetAccessor:
      case K.ClassStaticBlockDeclaration:
        return readFunction(node as TS.FunctionLikeDeclaration);
      case K.ClassDeclaration:
      case K.ClassExpression:
        return {
          is: "class",
          extends: !!(node as TS.ClassDeclaration).heritageClauses?.some(
            ({ token }) => token === K.ExtendsKeyword,
          ),
          parts: children(node),
          declares: declare(node, node.kind === K.ClassDeclaration ? "lexical" : "inner"),
        };
      case K.PropertyDeclaration: {
        const { name, initializer } = node as TS.PropertyDeclaration;
        const outside = [...modifiersOf(node), name];
        return { is: "field", parts: present(...outside, initializer), outside: outside.length };
      }
      case K.ModuleDeclaration:
        return { is: "namespace", parts: children(node), declares: declare(node, "lexical") };
      case K.EnumDeclaration:
        return { is: "enum", parts: children(node), declares: declare(node, "lexical") };
      default:
        return { is: plainKinds.get(node.kind) ?? "other", parts: children(node) };
    }
  };
  return {
    read,
    start: (node, root) => (node.pos < 0 ? -1 : node.getStart(root as TS.SourceFile)),
    end: (node) => node.end,
    comments: (root) => commentsIn(K, root as TS.SourceFile),
  };
}

/** How many of the first statements are directives. */
export function countDirectives(K: Kinds["SyntaxKind"], statements: readonly Node[]): number {
  const first = statements.findIndex(
    (each) =>
      each.kind !== K.ExpressionStatement ||
      (each as TS.ExpressionStatement).expression.kind !== K.StringLiteral,
  );
  return first < 0 ? statements.length : first;
}

/** A node's `file:line:column`. One that another transformer made has only a file. */
export function locate(file: TS.SourceFile, node: TS.Node): string {
  if (node.pos < 0) return file.fileName;
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart(file));
  return `${file.fileName}:${line + 1}:${character + 1}`;
}

export function createSyntax(kinds: Kinds): Syntax<TS.Node> {
  return { ...createTypeScriptReader(kinds), forEachChild: (node, visit) => void node.forEachChild(visit) };
}
