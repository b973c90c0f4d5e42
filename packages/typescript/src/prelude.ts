import type TS from "typescript";
import type { FileFacts } from "../../core/src/bind";
import type { Prelude } from "../../core/src/builder";
import { systemOfExtension } from "../../core/src/module-system";
import { RUNTIME } from "../../core/src/operators";
import type { TreeBuilder } from "./builder";

/**
 * How a file's output loads the runtime. TypeScript cannot turn a named import that it has not checked into
 * another module system, so AMD, UMD and System output get a namespace import.
 */
export type Loading = "import" | "require" | "namespace";

/** `format` is the `module` option, with the compiler's default filled in. */
export function chooseLoading(
  { ModuleKind: M }: Pick<typeof TS, "ModuleKind">,
  file: Pick<TS.SourceFile, "fileName" | "impliedNodeFormat">,
  format: TS.ModuleKind,
  facts: FileFacts,
): Loading {
  let system = systemOfExtension(file.fileName);
  if (format >= M.Node16 && format <= M.NodeNext)
    system ??= file.impliedNodeFormat === M.ESNext ? "module" : "commonjs";
  if (facts.system === "commonjs" || format <= M.CommonJS) system ??= "commonjs";
  if (system) return system === "module" ? "import" : "require";
  return format >= M.ES2015 ? "import" : facts.system ? "namespace" : "require";
}

/** The statements that go before a file's own. The runtime loads first, so it is ready in an import cycle. */
export function preludeStatements(
  f: TS.NodeFactory,
  build: TreeBuilder,
  { imports, runtime, variables, dispatchers }: Prelude<TS.Expression>,
  loading: Loading,
  facts: FileFacts,
): TS.Statement[] {
  const id = f.createIdentifier;
  const source = f.createStringLiteral(RUNTIME);
  const importing = (bindings: TS.NamedImportBindings): TS.Statement =>
    f.createImportDeclaration(
      undefined,
      imports.size ? f.createImportClause(undefined, undefined, bindings) : undefined,
      source,
    );
  const define = (name: string, value: TS.Expression): TS.Statement =>
    f.createVariableStatement(undefined, [f.createVariableDeclaration(name, undefined, undefined, value)]);

  const statements: TS.Statement[] = [];
  if (loading === "import") {
    statements.push(
      importing(
        f.createNamedImports(
          [...imports].map(([name, local]) => f.createImportSpecifier(false, id(name), id(local))),
        ),
      ),
    );
  } else {
    const load = build.call(
      facts.shadowsRequire && facts.system !== "module"
        ? build.member(id("module"), "require")
        : id("require"),
      [source],
    );
    if (loading === "namespace") statements.push(importing(f.createNamespaceImport(id(runtime))));
    else statements.push(imports.size ? define(runtime, load) : f.createExpressionStatement(load));
    for (const [name, local] of imports) statements.push(define(local, build.member(id(runtime), name)));
  }
  if (variables.length) statements.push(build.variables(variables));
  for (const { name, parameters, body } of dispatchers) {
    const declared = parameters.map((parameter) =>
      f.createParameterDeclaration(undefined, undefined, parameter),
    );
    statements.push(
      f.createFunctionDeclaration(
        undefined,
        undefined,
        name,
        undefined,
        declared,
        undefined,
        f.createBlock([f.createReturnStatement(body)]),
      ),
    );
  }
  return statements;
}
