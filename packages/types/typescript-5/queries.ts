import type TS from "typescript";
import { isJavaScript } from "../../syntax";
import { Queries } from "../checker/Queries";

export function queriesOf5(ts: typeof TS, program: TS.Program): Queries {
  const checker = program.getTypeChecker();
  const annotationOf = (node: TS.Node): TS.Node | undefined => {
    const { type, typeExpression } = node as Partial<Record<"type" | "typeExpression", TS.Node>>;
    if (type || !isJavaScript(node.getSourceFile().fileName)) return type;
    if (typeExpression)
      return ts.isJSDocTypeExpression(typeExpression) ? typeExpression.type : typeExpression;
    if (!ts.isFunctionLike(node)) return ts.getJSDocType(node);
    return ts.getJSDocReturnType(node) ?? (ts.isGetAccessor(node) ? ts.getJSDocType(node) : undefined);
  };
  return new Queries(
    ts,
    checker,
    {
      together: (tasks) => tasks.map((task) => task()),
      typesAt: (nodes) => nodes.map((node) => checker.getTypeAtLocation(node)),
      symbolsAt: (nodes) => nodes.map((node) => checker.getSymbolAtLocation(node)),
      partsOf: (type) => (type as TS.UnionType).types,
      global: (name) => checker.resolveName(name, undefined, ts.SymbolFlags.Value, false),
      declaration: (held) => held,
      thisParameterOf: (signature) => signature.thisParameter,
      indexInfosOf: (type) => checker.getIndexInfosOfType(type),
      annotationOf,
      errorsIn: (file) =>
        program
          .getSemanticDiagnostics(file)
          .filter(
            ({ category, reportsUnnecessary }) =>
              category === ts.DiagnosticCategory.Error && !reportsUnnecessary,
          )
          .map(({ start = 0, length = 0, code }) => ({ start, end: start + length, code })),
    },
    program.getCompilerOptions(),
  );
}
