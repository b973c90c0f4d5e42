// The user's TypeScript, of any version, as far as `eject` needs it.
import type TS from "typescript";
import type { CheckedProgram } from "../../types/checker";
import type { Span } from "../../compiler";
import {
  type Engine,
  findInstallation,
  type LiveProject,
  loadTypeScript5,
  type ProjectViews,
} from "../../types/project";
import { engineOf5, mapDiagnostics } from "../../types/typescript-5";
import {
  type Compilation,
  type CompilerDiagnostic,
  diagnosticsToSource,
  engineOf7,
  loadTypeScript7,
  type TypeScript7,
} from "../../types/typescript-7";

/** An error, at its place in the file's own text. */
export interface Problem extends Span {
  readonly code: number;
  readonly text: string;
  readonly isSyntax: boolean;
}

export interface CheckedProject extends LiveProject {
  check(): CheckedProgram;
}

export interface Compiler<Project extends CheckedProject = CheckedProject> {
  readonly engine: Engine<Project>;
  /** A file's errors. Where no file of the project has an overloaded operator, they are those of stock tsc. */
  problemsIn(project: Project, fileName: string): Problem[];
}

export async function startCompiler(folder: string): Promise<Compiler> {
  const installation = findInstallation(folder);
  return installation.major === 7
    ? compilerOf7(await loadTypeScript7(installation))
    : compilerOf5(loadTypeScript5(installation));
}

const isAsWritten = (views: ProjectViews): boolean => !views.all().some((view) => view.isRewritten);

function compilerOf5(ts: typeof TS): Compiler<ReturnType<ReturnType<typeof engineOf5>["open"]>> {
  return {
    engine: engineOf5(ts),
    problemsIn(project, fileName) {
      const original = project.original!;
      const view = isAsWritten(project.views) ? original : project.build();
      const syntax = original.getSyntacticDiagnostics(original.getSourceFile(fileName));
      const types = syntax.length ? [] : view.getSemanticDiagnostics(view.getSourceFile(fileName));
      const placed = view === original ? types : mapDiagnostics(ts, project.views, { original, view }, types);
      return [...syntax, ...placed]
        .filter(({ category }) => category === ts.DiagnosticCategory.Error)
        .map(({ start = 0, length = 0, code, messageText }) => ({
          start,
          end: start + length,
          code,
          text: ts.flattenDiagnosticMessageText(messageText, "\n"),
          isSyntax: syntax.length > 0,
        }));
    },
  };
}

function compilerOf7(ts: TypeScript7): Compiler<Compilation> {
  const linesOf = ({ text, messageChain = [] }: CompilerDiagnostic): string[] => [
    text,
    ...messageChain.flatMap(linesOf).map((line) => `  ${line}`),
  ];
  const typeErrors = (project: Compilation, fileName: string): CompilerDiagnostic[] =>
    isAsWritten(project.views)
      ? project.original.getSemanticDiagnostics([fileName])
      : diagnosticsToSource(project, project.currentView().getSemanticDiagnostics([fileName]));
  return {
    engine: engineOf7(ts, {}),
    problemsIn(project, fileName) {
      const syntax = project.original.getSyntacticDiagnostics([fileName]);
      return (syntax.length ? syntax : typeErrors(project, fileName))
        .filter(({ category }) => category === ts.DiagnosticCategory.Error)
        .map((each) => ({
          start: each.pos,
          end: each.end,
          code: each.code,
          text: linesOf(each).join("\n"),
          isSyntax: syntax.length > 0,
        }));
    },
  };
}
