import type { LiveProject, Problem } from "../project/Engine";
import type { CompilerDiagnostic } from "./api";
import { Compilation } from "./Compilation";
import { diagnosticsToSource, messageOf } from "./diagnose";
import { emit } from "./emit";

/** A compilation as the hosts see it that run on any version of TypeScript. */
export class LiveCompilation extends Compilation implements LiveProject {
  problemsIn(fileName: string): Problem[] {
    const { original, views } = this;
    const syntax = original.getSyntacticDiagnostics([fileName]);
    const typeErrors = (): CompilerDiagnostic[] =>
      views.isRewritten
        ? diagnosticsToSource(this, this.currentView().getSemanticDiagnostics([fileName]))
        : original.getSemanticDiagnostics([fileName]);
    return (syntax.length ? syntax : typeErrors())
      .filter(({ category }) => category === this.ts.DiagnosticCategory.Error)
      .map((each) => ({
        start: each.pos,
        end: each.end,
        code: each.code,
        text: messageOf(each),
        isSyntax: syntax.length > 0,
      }));
  }

  outputOf(fileName: string): string | undefined {
    return [...emit(this, [fileName]).files.values()].find(({ source }) => source === fileName)?.text;
  }
}
