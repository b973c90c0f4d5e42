import type TS from "typescript";
import { type Builder, operatorAfter, type StatementBuilder } from "../../compiler";
import { countDirectives, tokenTexts } from "../../syntax";
import { cloneNode, identifierAt } from "./internals";
import { movePragmas } from "./pragmas";

type Node = TS.Node;
type Expression = TS.Expression;

export interface TreeBuilder extends Builder<Node, Expression>, StatementBuilder<Expression, TS.Statement> {
  /** The file with its changes, and with these statements after its directives, and these comments at its end. */
  finish(file: TS.SourceFile, prelude: TS.Statement[], comments: readonly string[]): TS.SourceFile;
}

/** Makes a builder for each file. TypeScript's trees are immutable, so each changed node is copied. */
export function builderFactory(
  ts: typeof TS,
  context: TS.TransformationContext,
): (text: string) => TreeBuilder {
  const f = context.factory;
  const kindOf = new Map([...tokenTexts(ts.SyntaxKind)].map(([kind, text]) => [text, kind]));

  const declarationList = (
    variables: readonly (readonly [name: string | TS.BindingName, value?: Expression])[],
    flags = ts.NodeFlags.None,
  ): TS.Statement => {
    const list = variables.map(([name, value]) =>
      f.createVariableDeclaration(name, undefined, undefined, value),
    );
    return f.createVariableStatement(undefined, f.createVariableDeclarationList(list, flags));
  };
  const parameter = (name: string): TS.ParameterDeclaration =>
    f.createParameterDeclaration(undefined, undefined, name);
  const returning = (value: Expression): TS.Block => f.createBlock([f.createReturnStatement(value)]);
  const importing = (source: string, bindings: TS.NamedImportBindings): TS.Statement =>
    f.createImportDeclaration(
      undefined,
      f.createImportClause(undefined, undefined, bindings),
      f.createStringLiteral(source),
    );
  const afterDirectives = (
    statements: TS.NodeArray<TS.Statement>,
    added: TS.Statement[],
  ): TS.NodeArray<TS.Statement> => {
    const count = countDirectives(ts.SyntaxKind, statements);
    return ts.setTextRange(
      f.createNodeArray([...statements.slice(0, count), ...added, ...statements.slice(count)]),
      statements,
    );
  };

  return (text) => {
    const replaced = new Map<Node, Node>();
    const appended = new Map<Node, TS.Statement[]>();
    const current = <T extends Node>(node: T): T => (replaced.get(node) as T | undefined) ?? node;
    const rebuild = <T extends Node>(node: T): T => {
      // The statements of a function are its parts, so its block gets no call of its own.
      const { body } = node as Node as TS.FunctionLikeDeclaration;
      return ts.visitEachChild(
        node,
        (child) => (child === body && ts.isBlock(child) ? rebuild(child) : current(child)),
        context,
      );
    };
    const changeMembers = (
      node: Node,
      change: (members: readonly TS.ClassElement[]) => TS.ClassElement[],
    ): void => {
      const type = current(node) as TS.ClassLikeDeclaration;
      const members = ts.setTextRange(f.createNodeArray(change(type.members)), type.members);
      const parts = [type.modifiers, type.name, type.typeParameters, type.heritageClauses, members] as const;
      replaced.set(
        node,
        ts.isClassDeclaration(type)
          ? f.updateClassDeclaration(type, ...parts)
          : f.updateClassExpression(type, ...parts),
      );
    };
    const operatorRange = (site: Node): TS.TextRange => {
      if (ts.isBinaryExpression(site)) return site.operatorToken;
      if (!ts.isPostfixUnaryExpression(site) || site.pos < 0) return site;
      return { pos: operatorAfter(text, site.operand.end), end: site.end };
    };

    return {
      keep: (node) => current(node) as Expression,
      copy: (node) => ts.setSourceMapRange(cloneNode(f, node as Expression), node),
      retarget(member, object, key) {
        const made = key
          ? f.createElementAccessExpression(object, key)
          : f.createPropertyAccessExpression(object, (member as TS.PropertyAccessExpression).name);
        // The compiler finds the value of a constant enum's member by the original.
        return ts.setSourceMapRange(ts.setOriginalNode(made, member), member);
      },
      name: (name) => f.createIdentifier(name),
      nameAt: (name, place) => identifierAt(ts, name, place),
      thisValue: () => f.createThis(),
      superValue: () => f.createSuper(),
      globalObject() {
        const body = f.createBlock([f.createReturnStatement(f.createThis())]);
        return f.createCallExpression(
          f.createFunctionExpression(undefined, undefined, undefined, undefined, [], undefined, body),
          undefined,
          [],
        );
      },
      literal: (value) =>
        value === null
          ? f.createNull()
          : typeof value === "string"
            ? f.createStringLiteral(value)
            : f.createNumericLiteral(value),
      member: (object, name) =>
        f.createPropertyAccessExpression(
          object,
          name.startsWith("#") ? f.createPrivateIdentifier(name) : name,
        ),
      index: (object, key) => f.createElementAccessExpression(object, key),
      call: (callee, operands) => f.createCallExpression(callee, undefined, operands),
      create: (type, operands) => f.createNewExpression(type, undefined, operands),
      unary(token, operand) {
        if (token === "typeof") return f.createTypeOfExpression(operand);
        if (token === "void") return f.createVoidExpression(operand);
        return f.createPrefixUnaryExpression(kindOf.get(token) as TS.PrefixUnaryOperator, operand);
      },
      binary(token, left, right) {
        // The factory takes `*`, `&`, `|` and `^` to be associative, and would drop the parentheses of `a * (b * c)`.
        const isGrouped = token !== "=" && token !== "&&" && ts.isBinaryExpression(right);
        // Nor does it add those that `(-a) ** b` needs.
        const base =
          token === "**" && ts.isPrefixUnaryExpression(left) ? f.createParenthesizedExpression(left) : left;
        return f.createBinaryExpression(
          base,
          kindOf.get(token) as TS.BinaryOperator,
          isGrouped ? f.createParenthesizedExpression(right) : right,
        );
      },
      conditional: (test, consequent, alternate) =>
        f.createConditionalExpression(test, undefined, consequent, undefined, alternate),
      sequence: (expressions) => f.createParenthesizedExpression(f.createCommaListExpression(expressions)),
      arrow: (parameters, body) =>
        f.createArrowFunction(undefined, undefined, parameters.map(parameter), undefined, undefined, body),
      pure: (call) =>
        ts.addSyntheticLeadingComment(call, ts.SyntaxKind.MultiLineCommentTrivia, " @__PURE__ "),
      at(site, expression) {
        const range = operatorRange(site);
        if (ts.isPropertyAccessExpression(expression) && expression.name.pos < 0)
          ts.setSourceMapRange(expression.name, range);
        return ts.setSourceMapRange(expression, range);
      },

      replace: (node, _parent, expression) => void replaced.set(node, expression),
      refresh: (node) => void replaced.set(node, rebuild(node)),
      declare(owner, variables, entry) {
        const host = current(owner) as TS.FunctionLikeDeclaration;
        const old = host.body!;
        const added = variables.length ? [declarationList(variables, ts.NodeFlags.Let)] : [];
        if (entry) added.push(f.createIfStatement(entry.refuses, f.createReturnStatement(entry.declined)));
        if (entry?.unpacks)
          added.push(
            declarationList([[entry.unpacks[0] as TS.Identifier, f.createIdentifier(entry.unpacks[1])]]),
          );
        const body = ts.isBlock(old)
          ? f.updateBlock(old, afterDirectives(old.statements, added))
          : f.createBlock([...added, f.createReturnStatement(old)]);
        replaced.set(
          owner,
          ts.visitEachChild(host, (child) => (child === old ? body : child), context),
        );
      },
      addAccessor(node, { key, get, parameter: name, set }) {
        const computed = (): TS.PropertyName => f.createComputedPropertyName(key());
        const setBody = f.createBlock([f.createExpressionStatement(set)]);
        changeMembers(node, (members) => [
          f.createGetAccessorDeclaration(undefined, computed(), [], undefined, returning(get)),
          f.createSetAccessorDeclaration(undefined, computed(), [parameter(name)], setBody),
          ...members,
        ]);
      },
      addStatic(node, key, name, body) {
        const modifiers = [f.createModifier(ts.SyntaxKind.StaticKeyword)];
        changeMembers(node, (members) => [
          ...members,
          f.createMethodDeclaration(
            modifiers,
            undefined,
            key,
            undefined,
            undefined,
            [parameter(name)],
            undefined,
            returning(body),
          ),
        ]);
      },
      declareAfter: (statement, _, variable) =>
        void appended.set(statement, [...(appended.get(statement) ?? []), declarationList([variable])]),
      enterWith(node, variables) {
        const statement = current(node) as TS.WithStatement;
        const body = f.createBlock([declarationList(variables, ts.NodeFlags.Let), statement.statement], true);
        replaced.set(node, f.updateWithStatement(statement, statement.expression, body));
      },

      importNames(names, source) {
        if (!names.size)
          return f.createImportDeclaration(undefined, undefined, f.createStringLiteral(source));
        const specifiers = [...names].map(([name, local]) =>
          f.createImportSpecifier(false, f.createIdentifier(name), f.createIdentifier(local)),
        );
        return importing(source, f.createNamedImports(specifiers));
      },
      importNamespace: (local, source) =>
        importing(source, f.createNamespaceImport(f.createIdentifier(local))),
      variables: (variables) => declarationList(variables),
      expression: (expression) => f.createExpressionStatement(expression),
      function({ name, parameters, variables = [], isStrict, loop, body, onError }) {
        const first = isStrict ? [f.createExpressionStatement(f.createStringLiteral("use strict"))] : [];
        const declared = variables.length ? [declarationList(variables.map((each) => [each]))] : [];
        const last = onError
          ? f.createTryStatement(
              returning(body),
              f.createCatchClause(onError[0], returning(onError[1])),
              undefined,
            )
          : f.createReturnStatement(body);
        const block = f.createBlock([
          ...first,
          ...declared,
          ...(loop ? [f.createForStatement(...loop, f.createEmptyStatement())] : []),
          last,
        ]);
        return f.createFunctionDeclaration(
          undefined,
          undefined,
          name,
          undefined,
          parameters.map(parameter),
          undefined,
          block,
        );
      },

      finish(file, prelude, comments) {
        const all = file.statements.flatMap((each) => [current(each), ...(appended.get(each) ?? [])]);
        if (comments.length) all.push(f.createNotEmittedStatement(f.createEmptyStatement()));
        for (const comment of comments)
          ts.addSyntheticLeadingComment(
            all.at(-1)!,
            ts.SyntaxKind.SingleLineCommentTrivia,
            ` ${comment}`,
            true,
          );
        const statements = ts.setTextRange(f.createNodeArray(all), file.statements);
        if (prelude.length && !countDirectives(ts.SyntaxKind, statements))
          movePragmas(ts, file, statements[0], prelude[0]);
        return f.updateSourceFile(file, afterDirectives(statements, prelude));
      },
    };
  };
}
