// A file's diagnostics come from the same programs as those of `symops tsc`, so the two cannot differ.
import type { Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver-protocol";
import { type Compilation, type CompilerDiagnostic, diagnosticsToSource } from "../../../typescript-7/src";
import { warningsOf } from "../../../typescript-syntax/src";
import type { Documents } from "./Documents";

/** By the compiler's category: warning, error, suggestion, message. */
const SEVERITIES: DiagnosticSeverity[] = [2, 1, 4, 3];
const [UNNECESSARY, DEPRECATED]: DiagnosticTag[] = [1, 2];

export function diagnosticsOf(project: Compilation, fileName: string, documents: Documents): Diagnostic[] {
  project.settle(fileName);
  const { declaration, composite } = project.project.options;
  const view = project.currentView();
  const typed = [
    ...view.getSemanticDiagnostics([fileName]),
    ...view.getSuggestionDiagnostics([fileName]),
    ...(declaration || composite ? view.getDeclarationDiagnostics([fileName]) : []),
  ];
  const found = project.ts.sortAndDeduplicateDiagnostics([
    ...project.original.getSyntacticDiagnostics([fileName]),
    ...diagnosticsToSource(project, typed),
  ]);

  const lines = documents.lines(project.views.get(fileName)!.source);
  const errors = found.map((each): Diagnostic => ({
    range: lines.rangeOf({ start: each.pos, end: each.end }),
    severity: SEVERITIES[each.category],
    code: each.code,
    source: "ts",
    message: messageOf(each),
    tags: each.reportsUnnecessary ? [UNNECESSARY] : each.reportsDeprecated ? [DEPRECATED] : undefined,
    relatedInformation: each.relatedInformation?.map((related) => {
      const file = related.fileName ?? fileName;
      const range = documents.linesOf(file).rangeOf({ start: related.pos, end: related.end });
      return { location: { uri: documents.uriOf(file), range }, message: messageOf(related) };
    }),
  }));
  const file = project.views.treeOf(fileName)!;
  const warnings = warningsOf(project.ts, file).map(({ node, message }): Diagnostic => ({
    range: lines.rangeOf({ start: node.getStart(file), end: node.end }),
    severity: SEVERITIES[project.ts.DiagnosticCategory.Warning],
    source: "symops",
    message,
  }));
  return [...errors, ...warnings];
}

function messageOf({ text, messageChain = [] }: CompilerDiagnostic, indent = "\n  "): string {
  return text + messageChain.map((next) => indent + messageOf(next, `${indent}  `)).join("");
}
