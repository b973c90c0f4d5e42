import { relative } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { type Adapter, append, remember } from "../../../../compiler";
import { PlainMethods } from "../../../../types";
import { type LintedFile, NEEDS_TYPES, typedFileOf } from "../../linted-files";
import type { LintedViews } from "../../views";
import type { Conversion } from "./Conversion";
import { adapterImport, parsesAsMeant, replacement } from "./edits";
import { Finder } from "./Finder";
import { importsBefore, missingFor } from "./loading";
import { definesOperator, whereCompiled } from "./places";
import { Printer } from "./Printer";

type MessageId = "prefer" | "preferOnceLoaded" | "useOperator" | "needsTypes";

const known = new WeakMap<LintedViews, PlainMethods>();

function plainMethodsOf({ linted, queries, root }: LintedFile): PlainMethods {
  return remember(
    known,
    linted!,
    ({ views }) =>
      new PlainMethods(
        queries,
        views.all().map(({ fileName }) => root(fileName).getSourceFile()),
      ),
  );
}

/** ESLint makes only ten passes, so one fix covers all that is nested. Each group starts with its outermost member. */
function groupsOf(conversions: readonly Conversion[]): Conversion[][] {
  const nodes = new Set(conversions.map(({ node }) => node));
  const groups = new Map<TSESTree.Node, Conversion[]>();
  for (const conversion of conversions.toReversed()) {
    let outermost = conversion.node;
    for (let node = outermost; !/Statement$|Function|^Program$/.test(node.type); node = node.parent!)
      if (nodes.has(node)) outermost = node;
    append(groups, outermost, conversion);
  }
  return [...groups.values()];
}

function report(context: TSESLint.RuleContext<MessageId, []>, file: LintedFile, group: Conversion[]): void {
  const [outermost] = group;
  const { node, call, token } = outermost;
  const missing = [...new Set(group.flatMap((each) => missingFor(file, each) ?? []))];
  // The adapter for Temporal has to come after a polyfill, which another file may load.
  const canImport = (each: Adapter | string): each is Adapter =>
    typeof each !== "string" && !each.added && importsBefore(file, node).length > 0;
  const fix = (): TSESLint.RuleFix[] => [
    ...missing.filter(canImport).map((adapter) => adapterImport(file, node, adapter)),
    replacement(file, node, new Printer(file.sourceCode, group).inPlace(outermost)),
  ];
  const data = { token, method: file.sourceCode.getText(call.callee.property) };
  const unloaded = missing.find((each): boolean => !canImport(each));
  if (!unloaded) return context.report({ node, messageId: "prefer", data, fix });
  const module = typeof unloaded === "string" ? relative(context.cwd, unloaded) : unloaded.entry;
  context.report({
    node,
    messageId: "preferOnceLoaded",
    data: { ...data, module },
    suggest: [{ messageId: "useOperator", data, fix }],
  });
}

export const preferOperators: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: "suggestion",
    docs: { description: "Require an operator in place of the method that it stands for" },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      prefer: "Use {{token}} in place of .{{method}}().",
      preferOnceLoaded:
        "Use {{token}} in place of .{{method}}(). It works only after {{module}} has run, so import that above this line, and --fix will make the change.",
      useOperator: "Use {{token}}: it is always defined by the time that this line runs.",
      needsTypes: NEEDS_TYPES,
    },
    schema: [],
  },
  create(context) {
    const file = typedFileOf(context);
    if (!file?.linted) return {};
    const finder = new Finder(file, () => plainMethodsOf(file));
    return {
      "CallExpression:exit": (call) => finder.visit(call),
      "Program:exit"() {
        const outside = finder.conversions.filter(({ node }) => !definesOperator(file, node));
        const conversions = whereCompiled(file, outside);
        for (const group of groupsOf(conversions))
          if (parsesAsMeant(file, group, conversions)) report(context, file, group);
      },
    };
  },
};
