// Gives a file the import that operator methods need.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { RUNTIME } from "../../../../compiler";
import type { LintedFile } from "../../linted-files";
import { linesAfter, styleOf } from "../style";

const DECLINED = "NotImplemented";

/** The file's name for `NotImplemented`, and the edit that imports it, if it needs one. */
export function runtimeImport(
  { sourceCode, file }: LintedFile,
  isUsed: boolean,
): { name: string; edits: TSESLint.RuleFix[] } {
  const { body } = sourceCode.ast;
  const imports = body.filter((each) => each.type === "ImportDeclaration");
  const ours = imports.filter(({ source, importKind }) => source.value === RUNTIME && importKind !== "type");
  const specifiers = ours
    .flatMap((each) => each.specifiers)
    .filter((each) => each.type === "ImportSpecifier");
  const imported = specifiers.find(
    (each) => sourceCode.getText(each.imported) === DECLINED && each.importKind !== "type",
  );
  const isRequired = /\{[^{}]*\bNotImplemented\s*[,}][^=]*=\s*require\(\s*["']symops["']/.test(
    sourceCode.text,
  );
  if (imported || isRequired || (!isUsed && ours.length))
    return { name: imported?.local.name ?? DECLINED, edits: [] };

  const isTaken = sourceCode.scopeManager!.scopes.some(({ set }) => set.get(DECLINED)?.defs.length);
  const name = isTaken ? `Operator${DECLINED}` : DECLINED;
  const binding = (separator: string): string => (isTaken ? DECLINED + separator + name : DECLINED);
  if (specifiers.length) {
    const [start] = specifiers[0].range;
    return { name, edits: [{ range: [start, start], text: `${binding(" as ")}, ` }] };
  }

  const { quote, lineBreak } = styleOf(sourceCode);
  const module = quote + RUNTIME + quote;
  const hasModuleSyntax = body.some(({ type }) => /^(Import|Export)/.test(type));
  const line =
    /\.(cjs|jsx?)$/.test(file.fileName) && !hasModuleSyntax
      ? `${isUsed ? `const { ${binding(": ")} } = ` : ""}require(${module});`
      : `import ${isUsed ? `{ ${binding(" as ")} } from ` : ""}${module};`;
  const isLeading = (each: TSESTree.Node): boolean =>
    each.type === "ImportDeclaration" || !!(each as { directive?: string }).directive;
  const index = body.findIndex((each) => !isLeading(each));
  if (index > 0) return { name, edits: [linesAfter(sourceCode, body[index - 1], [line])] };

  // The comment that documents the first statement stays with it. A licence or a pragma stays on top.
  const [first] = body;
  const comment = sourceCode.getCommentsBefore(first).at(-1);
  const documents = comment?.value.startsWith("*") && comment.loc.end.line >= first.loc.start.line - 1;
  const [start] = (documents ? comment! : first).range;
  return { name, edits: [{ range: [start, start], text: line + lineBreak + lineBreak }] };
}
