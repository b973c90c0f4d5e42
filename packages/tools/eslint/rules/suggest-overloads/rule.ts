import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type TS from "typescript";
import { mentions, pragmasEnd, RUNTIME } from "../../../../compiler";
import { isJavaScript, isScript } from "../../../../syntax";
import { type LintedFile, NEEDS_TYPES, typedFileOf } from "../../linted-files";
import { linesAfter, styleOf } from "../style";
import { type Branch, branchesOf } from "./branches";
import { isArithmetic, type Key, NAMES } from "./names";
import { writeMethod } from "./write-method";

type Class = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
type Offer = readonly [key: Key, branches: readonly Branch[]];

/** The operator methods that a class lacks. One that only compares is no kind of number, and is left alone. */
function offersFor(file: LintedFile, node: Class): Offer[] {
  const { queries, checker } = file;
  const owner = file.services.esTreeNodeToTSNodeMap.get(node) as TS.ClassLikeDeclaration;
  const [{ methods }] = checker.members(queries.instanceOf(queries.symbolAt(owner.name!)!));
  const offers = (Object.keys(NAMES) as Key[])
    .filter((key) => !methods.has(key))
    .map((key): Offer => [key, branchesOf(file, owner, key)])
    .filter(([, branches]) => branches.length);
  const keys = [...methods.keys(), ...offers.map(([key]) => key)];
  const isCovered = (key: Key): boolean => /^(less|greater)/.test(key) && keys.includes("compare");
  return keys.some(isArithmetic) ? offers.filter(([key]) => !isCovered(key)) : [];
}

/** The keys have types only in a program that imports symops. */
function runtimeImport({ sourceCode, file }: LintedFile): TSESLint.RuleFix[] {
  if (mentions(sourceCode.text, RUNTIME)) return [];
  const { body } = sourceCode.ast;
  const { quote, lineBreak } = styleOf(sourceCode);
  const isCommonJS =
    /\.(cjs|jsx?)$/.test(file.fileName) && !body.some(({ type }) => /^(Import|Export)/.test(type));
  const line = isCommonJS ? `require(${quote}${RUNTIME}${quote});` : `import ${quote}${RUNTIME}${quote};`;
  const index = body.findIndex(
    (each) => each.type !== "ImportDeclaration" && !(each as { directive?: string }).directive,
  );
  if (index > 0) return [linesAfter(sourceCode, body[index - 1], [line])];
  const start = pragmasEnd(sourceCode.text);
  return [{ range: [start, start], text: line + lineBreak + lineBreak }];
}

/** They go after the last method. After a field with no semicolon, their bracket would continue it. */
function edits(file: LintedFile, node: Class, offers: readonly Offer[]): TSESLint.RuleFix[] {
  const { sourceCode } = file;
  const last = node.body.body.findLast(({ type }) => type === "MethodDefinition")!;
  const marginOf = ({ loc }: TSESTree.Node): string => /^\s*/.exec(sourceCode.lines[loc.start.line - 1])![0];
  const margin = marginOf(last);
  const manner = {
    isJavaScript: isJavaScript(file.file.fileName),
    indent: margin.slice(marginOf(node).length) || "  ",
    quote: styleOf(sourceCode).quote,
  };
  const lines = offers.flatMap(([key, branches]) => [
    "",
    ...writeMethod(key, branches, manner).map((line) => margin + line),
  ]);
  return [...runtimeImport(file), linesAfter(sourceCode, last, lines)];
}

export const suggestOverloads: TSESLint.RuleModule<"missing" | "add" | "needsTypes"> = {
  meta: {
    type: "suggestion",
    docs: { description: "Offer operator methods for a class that has add, sub and the like" },
    hasSuggestions: true,
    messages: {
      missing: "{{name}} could have operators for its methods {{methods}}.",
      add: "Add {{keys}}.",
      needsTypes: NEEDS_TYPES,
    },
    schema: [],
  },
  create(context) {
    const file = typedFileOf(context);
    // An import would hide the classes of a global script from the other files.
    if (!file || (isScript(file.file) && !isJavaScript(file.file.fileName))) return {};
    const check = (node: Class): void => {
      const offers = node.id ? offersFor(file, node) : [];
      if (!offers.length) return;
      const methods = new Set(offers.flatMap(([, branches]) => branches.map(({ method }) => method)));
      const keys = offers.map(([key]) => `[Symbol.${key}]`).join(", ");
      context.report({
        node: node.id!,
        messageId: "missing",
        data: { name: node.id!.name, methods: [...methods].join(", ") },
        suggest: [{ messageId: "add", data: { keys }, fix: () => edits(file, node, offers) }],
      });
    };
    return { ClassDeclaration: check, ClassExpression: check };
  },
};
