import type * as T from "@babel/types";
import {
  type Builder,
  operatorAfter,
  type StatementBuilder,
  type Surroundings,
  type Variable,
} from "../../compiler";

type Node = T.Node;
type Expression = T.Expression;

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/;

/**
 * Builds Babel nodes, and changes the tree in place.
 * The nodes are plain objects: the builders of `@babel/types` would validate each one, at several times the cost.
 */
export function createBuilder(
  t: typeof T,
  code: string,
  { mayMeasureCoverage }: Surroundings,
): Builder<Node, Expression> & StatementBuilder<Expression, T.Statement> {
  const name = (name: string): T.Identifier => ({ type: "Identifier", name });
  const searched = new Map<Node[], number>();
  const replaced = new Map<Node, Expression>();
  const current = (node: Node): Expression => replaced.get(node) ?? (node as Expression);

  // Metro fails on a function with no place, and expects the places in the order of the tree.
  // Istanbul would count one that has a place as the user's.
  let fileEnd: T.SourceLocation | undefined;
  const unplaced: T.Function[] = [];
  const placeLater = <F extends T.Function>(made: F): F => {
    if (!mayMeasureCoverage) unplaced.push(made);
    return made;
  };
  /** Gives this place to the functions that were made since the last call. */
  const placeFunctions = (loc: Node["loc"]): void => {
    for (const made of unplaced.splice(0)) made.loc = loc;
  };

  const operatorLocation = (site: Node): T.SourceLocation | undefined => {
    const isPrefix = site.type === "UnaryExpression" || (site.type === "UpdateExpression" && site.prefix);
    const operand = "left" in site ? site.left : (site as T.UpdateExpression).argument;
    if (!site.loc) return undefined;
    let { start } = site.loc;
    if (!isPrefix && operand.loc && typeof operand.end === "number") {
      const index = operatorAfter(code, operand.end);
      const lines = code.slice(operand.end, index).split(LINE_BREAK);
      const column = lines.at(-1)!.length + (lines.length === 1 ? operand.loc.end.column : 0);
      start = { line: operand.loc.end.line + lines.length - 1, column, index };
    }
    return { start, end: start, filename: site.loc.filename, identifierName: undefined };
  };

  return {
    keep: current,
    copy: (node) => ({
      ...(node as Expression),
      leadingComments: null,
      trailingComments: null,
      extra: { ...node.extra, parenthesized: false },
    }),
    retarget(member, object, key) {
      const { property, computed, loc } = member as T.MemberExpression;
      return {
        type: "MemberExpression",
        object,
        property: key ?? t.cloneNode(property),
        computed,
        loc,
      } as Expression;
    },
    name,
    nameAt: name,
    thisValue: () => t.thisExpression(),
    superValue: () => t.super() as Node as Expression,
    globalObject: () =>
      t.callExpression(
        placeLater(t.functionExpression(null, [], t.blockStatement([t.returnStatement(t.thisExpression())]))),
        [],
      ),
    literal: (value) =>
      value === null
        ? { type: "NullLiteral" }
        : typeof value === "string"
          ? { type: "StringLiteral", value }
          : { type: "NumericLiteral", value },
    member(object, key) {
      const property = key.startsWith("#") ? t.privateName(name(key.slice(1))) : name(key);
      return { type: "MemberExpression", object, property, computed: false };
    },
    index: (object, property) => ({ type: "MemberExpression", object, property, computed: true }),
    call: (callee, operands) => ({ type: "CallExpression", callee, arguments: operands }),
    create: (callee, operands) => ({ type: "NewExpression", callee, arguments: operands }) as Expression,
    unary: (operator, argument) =>
      ({ type: "UnaryExpression", operator, argument, prefix: true }) as Expression,
    binary(operator, left, right) {
      const type =
        operator === "="
          ? "AssignmentExpression"
          : operator === "&&" || operator === "||"
            ? "LogicalExpression"
            : "BinaryExpression";
      return { type, operator, left, right } as Expression;
    },
    conditional: (test, consequent, alternate) => ({
      type: "ConditionalExpression",
      test,
      consequent,
      alternate,
    }),
    sequence: (expressions) => ({ type: "SequenceExpression", expressions }),
    arrow: (parameters, body) => placeLater(t.arrowFunctionExpression(parameters.map(name), body)),
    pure: (call) => t.addComment(call, "leading", " @__PURE__ "),
    at(site, expression) {
      expression.loc = operatorLocation(site);
      if (expression.type === "MemberExpression" && !expression.computed)
        expression.property.loc ??= expression.loc;
      return expression;
    },

    replace(original, parent, expression) {
      const node = current(original);
      replaced.set(original, expression);
      expression.loc ??= node.loc;
      placeFunctions(node.loc);
      t.inheritsComments(expression, node);
      const holder = parent as unknown as Record<string, Node | Node[]>;
      for (const key of t.VISITOR_KEYS[parent.type]) {
        const value = holder[key];
        if (value === node) holder[key] = expression;
        else if (Array.isArray(value)) {
          // Elements are replaced in order, so the search goes on from the last one. A long list stays linear.
          const index = value.indexOf(node, searched.get(value));
          if (index < 0) continue;
          value[index] = expression;
          searched.set(value, index);
        }
      }
    },
    refresh() {},
    declare(owner, variables, entry) {
      const added: T.Statement[] = variables.length ? [declareAll(t, "let", variables)] : [];
      if (entry) added.push(t.ifStatement(entry.refuses, t.returnStatement(entry.declined)));
      if (entry?.unpacks) {
        const [pattern, value] = entry.unpacks;
        added.push(
          t.variableDeclaration("var", [t.variableDeclarator(pattern as T.Identifier, name(value))]),
        );
      }
      if (owner.type === "StaticBlock") return void owner.body.unshift(...added);
      const host = owner as T.Function;
      if (host.body.type !== "BlockStatement") {
        // Coverage counts an expression body as one statement, and this one takes its place.
        host.body = t.blockStatement([{ ...t.returnStatement(host.body), loc: host.body.loc }]);
        (host as T.ArrowFunctionExpression).expression = false;
      }
      host.body.body.unshift(...added);
    },
    addAccessor(type, { key, get, parameter, set }) {
      const getter = t.classMethod("get", key(), [], t.blockStatement([t.returnStatement(get)]), true);
      const body = t.blockStatement([t.expressionStatement(set)]);
      const setter = t.classMethod("set", key(), [name(parameter)], body, true);
      const members = (type as T.Class).body;
      members.body.unshift(placeLater(getter), placeLater(setter));
      placeFunctions(members.loc && { ...members.loc, end: members.loc.start });
    },
    addStatic(type, key, parameter, body) {
      const block = t.blockStatement([t.returnStatement(body)]);
      const members = (type as T.Class).body;
      members.body.push(
        placeLater(t.classMethod("method", name(key), [name(parameter)], block, false, true)),
      );
      placeFunctions(members.loc && { ...members.loc, start: members.loc.end });
    },
    declareAfter(statement, program, variable) {
      const { body } = program as T.Program;
      body.splice(body.indexOf(statement as T.Statement) + 1, 0, declareAll(t, "var", [variable]));
    },
    enterWith(node, variables) {
      const statement = node as T.WithStatement;
      placeFunctions(statement.object.loc);
      statement.body = t.blockStatement([declareAll(t, "let", variables), statement.body]);
    },

    importNames: (names, source) =>
      t.importDeclaration(
        [...names].map(([imported, local]) => t.importSpecifier(name(local), name(imported))),
        t.stringLiteral(source),
      ),
    importNamespace: (local, source) =>
      t.importDeclaration([t.importNamespaceSpecifier(name(local))], t.stringLiteral(source)),
    variables: (variables) => declareAll(t, "var", variables),
    expression(expression) {
      placeFunctions(placeAfter(""));
      return t.expressionStatement(expression);
    },
    function({ name: id, parameters, variables = [], isStrict, loop, body, onError }) {
      const declared = variables.length
        ? [
            declareAll(
              t,
              "var",
              variables.map((each) => [each]),
            ),
          ]
        : [];
      const directives = isStrict ? [t.directive(t.directiveLiteral("use strict"))] : [];
      const returning = (value: Expression): T.BlockStatement => t.blockStatement([t.returnStatement(value)]);
      const last = onError
        ? t.tryStatement(returning(body), t.catchClause(name(onError[0]), returning(onError[1])))
        : t.returnStatement(body);
      const block = t.blockStatement(
        [...declared, ...(loop ? [t.forStatement(...loop, t.emptyStatement())] : []), last],
        directives,
      );
      const loc = mayMeasureCoverage ? undefined : (fileEnd ??= placeAfter(code));
      return { ...t.functionDeclaration(name(id), parameters.map(name), block), loc };
    },
  };
}

/** The empty place at the end of a text. */
function placeAfter(text: string): T.SourceLocation {
  const lines = text.split(LINE_BREAK);
  const end = { line: lines.length, column: lines.at(-1)!.length, index: text.length };
  return { start: end, end } as T.SourceLocation;
}

function declareAll(
  t: typeof T,
  keyword: "var" | "let",
  variables: readonly Variable<Expression>[],
): T.VariableDeclaration {
  return t.variableDeclaration(
    keyword,
    variables.map(([name, value]) => t.variableDeclarator(t.identifier(name), value)),
  );
}
