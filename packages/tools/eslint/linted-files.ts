// What our rules that need types know of the file that is linted.
import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import type TS from "typescript";
import { checkedOf, type CheckedProgram } from "../../types";
import type { LintedViews } from "./views";

interface TypedTree {
  readonly ts: typeof TS;
  /** The user's own tree. */
  readonly file: TS.SourceFile;
  /** Nothing, if no type in the program can overload. */
  readonly linted: LintedViews | undefined;
}

export interface LintedFile extends TypedTree, CheckedProgram {
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
  readonly services: ParserServicesWithTypeInformation;
}

/** The trees that our parser has made with types. */
export const typedTrees = new WeakMap<TSESTree.Program, TypedTree>();

export const NEEDS_TYPES =
  "This rule needs types, through the parser of symops. Put symops.configs.recommended after typescript-eslint's configs and set parserOptions.projectService, or turn the rule off for this file.";

/** Nothing, for a part of another kind of file, such as a Vue script or a block in Markdown, or if there are no types. */
export function typedFileOf(context: TSESLint.RuleContext<"needsTypes", []>): LintedFile | undefined {
  const { sourceCode, filename, physicalFilename } = context;
  if (filename !== physicalFilename || !/\.[mc]?[jt]sx?$/.test(filename)) return undefined;
  const tree = typedTrees.get(sourceCode.ast);
  if (!tree) {
    context.report({ loc: { line: 1, column: 0 }, messageId: "needsTypes" });
    return undefined;
  }
  const services = sourceCode.parserServices as ParserServicesWithTypeInformation;
  return { ...tree, ...checkedOf(tree.ts, tree.linted?.program ?? services.program), sourceCode, services };
}
