// Changes to where a rewritten file's injected statements stand.
import type * as Babel from "@babel/core";
import { RUNTIME } from "../../compiler/src";

type T = typeof Babel.types;

/** A Babel plugin that runs after the lowering. */
export function adjust({ types }: { types: T }): Babel.PluginObj {
  return {
    visitor: {},
    post({ ast: { program } }) {
      endLastLine(types, program.body);
      hoistImport(types, program.body);
    },
  };
}

/** A comment before the injected functions. Vite gives no line number for an error on a very long line. */
function endLastLine(t: T, body: Babel.types.Statement[]): void {
  const first = body.find((node) => node.type === "FunctionDeclaration" && !node.loc);
  if (first) t.addComment(first, "leading", "", true);
}

/**
 * Vitest runs `vi.hoisted` before a file's imports, so there the runtime has to be loaded in the same way.
 *
 * import { add as _$add } from "symops"  →  const { add: _$add } = await vi.hoisted(() => import("symops"))
 */
function hoistImport(t: T, body: Babel.types.Statement[]): void {
  const [first] = body;
  if (!t.isImportDeclaration(first) || first.loc) return;
  const isHoisted = (node: Babel.Node | null | undefined): boolean => {
    if (t.isExpressionStatement(node)) return isHoisted(node.expression);
    if (t.isVariableDeclaration(node)) return node.declarations.some(({ init }) => isHoisted(init));
    if (t.isAwaitExpression(node)) return isHoisted(node.argument);
    return t.isCallExpression(node) && t.matchesPattern(node.callee, "vi.hoisted");
  };
  if (!body.some(isHoisted)) return;

  const specifiers = first.specifiers as Babel.types.ImportSpecifier[];
  const pattern = t.objectPattern(specifiers.map(({ imported, local }) => t.objectProperty(imported, local)));
  const load = t.arrowFunctionExpression([], t.callExpression(t.import(), [t.stringLiteral(RUNTIME)]));
  const call = t.callExpression(t.memberExpression(t.identifier("vi"), t.identifier("hoisted")), [load]);
  const declaration = t.variableDeclaration("const", [
    t.variableDeclarator(pattern, t.awaitExpression(call)),
  ]);
  body[0] = t.inheritsComments(declaration, first);
}
