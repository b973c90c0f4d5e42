// A file's diagnostics come from the same programs as those of `symops tsc`, so the two cannot differ.
import type * as LSP from "vscode-languageserver-protocol";
import type { PlacedWarning } from "../../../compiler";
import { warningsOf } from "../../../syntax";
import {
  type Compilation,
  type CompilerDiagnostic,
  diagnosticsToSource,
  messageOf,
  missingAdaptersIn,
} from "../../../types";
import { documentOf, type Documents, rangeIn } from "./Documents";
import type { Preferences } from "./EditorSettings";
import type { LspRequest } from "./LspRequest";

const [ERROR, WARNING, INFORMATION, HINT]: LSP.DiagnosticSeverity[] = [1, 2, 3, 4];
/** By the compiler's category. */
const SEVERITIES = [WARNING, ERROR, HINT, INFORMATION];
const [UNNECESSARY, DEPRECATED]: LSP.DiagnosticTag[] = [1, 2];
/** What is unused or unreachable, a case that falls through, and a missing `return`. */
const STYLE_CHECKS = new Set([6133, 6138, 6192, 6196, 7027, 7028, 7029, 7030]);

/** The errors of a file in a project that overloads. */
export function errorsOf(
  project: Compilation,
  fileName: string,
  documents: Documents,
  { reportsStyleAsWarnings }: Preferences,
): LSP.Diagnostic[] {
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

  const lines = documentOf(project.views.get(fileName)!.source);
  const severityOf = ({ category, code }: CompilerDiagnostic): LSP.DiagnosticSeverity =>
    SEVERITIES[category] === ERROR && reportsStyleAsWarnings && STYLE_CHECKS.has(code)
      ? WARNING
      : SEVERITIES[category];
  return found.map((each) => ({
    range: rangeIn(lines, { start: each.pos, end: each.end }),
    severity: severityOf(each),
    code: each.code,
    source: "ts",
    message: messageOf(each),
    tags: each.reportsUnnecessary ? [UNNECESSARY] : each.reportsDeprecated ? [DEPRECATED] : undefined,
    relatedInformation: each.relatedInformation?.map((related) => {
      const file = related.fileName ?? fileName;
      const range = rangeIn(documents.textOf(file), { start: related.pos, end: related.end });
      return { location: { uri: documents.uriOf(file), range }, message: messageOf(related) };
    }),
  }));
}

/** The compiler's API speaks only English, so its server is asked for the wording. Our own errors stay in English. */
export async function inUsersLanguage(
  errors: LSP.Diagnostic[],
  { askViews, translator, fileName }: LspRequest,
  params: unknown,
): Promise<LSP.Diagnostic[]> {
  const report = await askViews<LSP.FullDocumentDiagnosticReport>(params);
  const worded = translator.toSource(report?.items, fileName) ?? [];
  const identity = ({ code, range: { start, end } }: LSP.Diagnostic): string =>
    [code, start.line, start.character, end.line, end.character].join();
  const byIdentity = new Map(worded.map((each) => [identity(each), each]));
  return errors.map((error) => {
    const { message, relatedInformation = error.relatedInformation } =
      byIdentity.get(identity(error)) ?? error;
    return { ...error, message, relatedInformation };
  });
}

/** Our own warnings, which a project that overloads nothing may get too. */
export function warningsIn(project: Compilation, fileName: string): LSP.Diagnostic[] {
  const view = project.views.get(fileName)!;
  const warnings: PlacedWarning[] = [
    ...warningsOf(project.ts, project.views.treeOf(fileName)!),
    ...missingAdaptersIn(project.views, fileName, () => project.check()),
  ];
  const lines = documentOf(view.source);
  return warnings.map(({ message, ...span }) => ({
    range: rangeIn(lines, span),
    severity: WARNING,
    source: "symops",
    message,
  }));
}
