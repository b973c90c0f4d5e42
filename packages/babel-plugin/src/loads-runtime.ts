import type * as T from "@babel/types";
import { INJECTED_NAME, RUNTIME } from "../../compiler/src";

/** Whether a statement is one that `writePrelude` would write to load the runtime. */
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
