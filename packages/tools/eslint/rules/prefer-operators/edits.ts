// Puts an operator's text into the file, so that it and the code around it are read as they should be.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Adapter } from "../../../../compiler";
import { walk } from "../../../../syntax";
import type { LintedFile } from "../../linted-files";
import { linesAfter, styleOf } from "../style";
import type { Conversion } from "./Conversion";
import { importsBefore } from "./loading";
import { join, Printer } from "./Printer";

type Node = TSESTree.Node;

/**
 * `f(a < b, c > (d + e) * k)` would be read as a call with type arguments. So the statement that a conversion is in
 * is parsed again, with that one alone and with all.
 */
export function parsesAsMeant(
  { ts, file, sourceCode }: LintedFile,
  own: readonly Conversion[],
  all: readonly Conversion[],
): boolean {
  let statement = own[0].node;
  while (statement.parent!.type !== "Program" && statement.parent!.type !== "BlockStatement")
    statement = statement.parent!;
  const textWith = (conversions: readonly Conversion[]): string =>
    new Printer(sourceCode, conversions).text(statement.range);
  const countTypeArguments = (text: string): number => {
    let count = 0;
    walk(ts.createSourceFile(file.fileName, text, ts.ScriptTarget.Latest), (node) => {
      if ("typeArguments" in node && node.typeArguments) count++;
    });
    return count;
  };
  const [start, end] = statement.range;
  const whole = textWith(all.filter(({ node }) => start <= node.range[0] && node.range[1] <= end));
  if (!/<[^]*>/.test(whole)) return true;
  const count = countTypeArguments(textWith([]));
  return countTypeArguments(whole) === count && countTypeArguments(textWith(own)) === count;
}

export function replacement(file: LintedFile, node: Node, given: string): TSESLint.RuleFix {
  const { range } = node;
  const source = file.sourceCode.text;
  const text = /^[-+([`]/.test(given) && continuesStatement(file, node) ? `;${given}` : given;
  const [before, after] = [source.charAt(range[0] - 1), source.charAt(range[1])];
  const joined = join(join(before, text), after);
  return { range, text: joined.slice(before.length, joined.length - after.length) };
}

/** Whether a bracket or a sign in this node's place would continue the statement before, which has no semicolon. */
function continuesStatement({ sourceCode }: LintedFile, node: Node): boolean {
  let statement = node;
  while (statement.type !== "ExpressionStatement" && statement.parent?.range[0] === node.range[0])
    statement = statement.parent;
  if (statement.type !== "ExpressionStatement") return false;
  const { body, consequent } = statement.parent as { body?: unknown; consequent?: unknown };
  const siblings = body ?? consequent;
  const previous = Array.isArray(siblings) ? (siblings[siblings.indexOf(statement) - 1] as Node) : undefined;
  const last = previous && sourceCode.getLastToken(previous)!;
  if (!last || last.value === ";") return false;
  const block = last.value === "}" ? sourceCode.getNodeByRangeIndex(last.range[0]) : undefined;
  return (
    !block || !/^(BlockStatement|ClassBody)$/.test(block.type) || block.parent!.type.endsWith("Expression")
  );
}

/** import "symops/big.js"; goes after the imports above the node. There has to be one. */
export function adapterImport(file: LintedFile, node: Node, { entry }: Adapter): TSESLint.RuleFix {
  const { sourceCode } = file;
  const last = importsBefore(file, node).at(-1)!;
  const { quote } = styleOf(sourceCode);
  const semicolon = sourceCode.getLastToken(last)!.value === ";" ? ";" : "";
  return linesAfter(sourceCode, last, [`import ${quote}${entry}${quote}${semicolon}`]);
}
