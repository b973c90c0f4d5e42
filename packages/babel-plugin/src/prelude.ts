import type * as T from "@babel/types";
import type { Prelude } from "../../core/src/builder";
import { INJECTED_NAME } from "../../core/src/injected";
import type { ModuleSystem } from "../../core/src/module-system";
import { RUNTIME } from "../../core/src/operators";
import { declareAll } from "./builder";

/** The statements that go before a file's own. The runtime loads first, so it is ready in an import cycle. */
export function preludeStatements(
  t: typeof T,
  { imports, runtime, variables }: Prelude<T.Expression>,
  system: ModuleSystem,
  shadowsRequire: boolean,
): T.Statement[] {
  const id = t.identifier;
  const statements: T.Statement[] = [];
  if (system === "module") {
    const specifiers = [...imports].map(([name, local]) => t.importSpecifier(id(local), id(name)));
    statements.push(t.importDeclaration(specifiers, t.stringLiteral(RUNTIME)));
  } else {
    const callee = shadowsRequire ? t.memberExpression(id("module"), id("require")) : id("require");
    const load = t.callExpression(callee, [t.stringLiteral(RUNTIME)]);
    const aliases = [...imports].map(([name, local]) =>
      t.variableDeclarator(id(local), t.memberExpression(id(runtime), id(name))),
    );
    statements.push(
      imports.size
        ? t.variableDeclaration("var", [t.variableDeclarator(id(runtime), load), ...aliases])
        : t.expressionStatement(load),
    );
  }
  if (variables.length) statements.push(declareAll(t, "var", variables));
  return statements;
}

/** These are hoisted, so they go last, where they push none of the user's lines down under `retainLines`. */
export function dispatcherStatements(t: typeof T, { dispatchers }: Prelude<T.Expression>): T.Statement[] {
  return dispatchers.map(({ name, parameters, body }) => {
    const declared = parameters.map((parameter) => t.identifier(parameter));
    return t.functionDeclaration(t.identifier(name), declared, t.blockStatement([t.returnStatement(body)]));
  });
}

/** Whether a statement is one that `preludeStatements` would write to load the runtime. */
export function loadsRuntime(statement: T.Statement | undefined): boolean {
  if (statement?.type === "ImportDeclaration") {
    // TypeScript drops an import whose names are types or unused; ours are neither.
    const isKept = statement.specifiers.every(({ local }) => INJECTED_NAME.test(local.name));
    return statement.source.value === RUNTIME && statement.importKind !== "type" && isKept;
  }
  const call =
    statement?.type === "ExpressionStatement"
      ? statement.expression
      : statement?.type === "VariableDeclaration"
        ? statement.declarations[0].init
        : undefined;
  if (call?.type !== "CallExpression" || call.callee.type !== "Identifier" || call.callee.name !== "require")
    return false;
  return call.arguments[0]?.type === "StringLiteral" && call.arguments[0].value === RUNTIME;
}
