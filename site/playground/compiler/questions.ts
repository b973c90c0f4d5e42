// The questions share one project. So each waits for its downloads first, and awaits nothing after `update`.
import ts from "typescript";
import type { Origin, Problem, Questions } from "../messages";
import { type File, joined, mainOf, outputPathOf } from "./files";
import { installFor } from "./packages";
import { optionsOf, Project } from "./Project";
import { scriptOf } from "./script";

const project = new Project();

function problemsIn(diagnose: (path: string) => ts.Diagnostic[]): Problem[] {
  const problemOf = (
    file: File,
    { start = 0, length = 0, category, messageText }: ts.Diagnostic,
  ): Problem => ({
    from: file.start + start,
    to: file.start + start + length,
    severity: category === ts.DiagnosticCategory.Error ? "error" : "warning",
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  });
  return project.files.flatMap((file) => diagnose(file.path).map((each) => problemOf(file, each)));
}

export const questions: Questions = {
  async compile(program) {
    const { source, settings } = program;
    const { scripts, entries } = await installFor(source);
    const babel = settings.output === "babel" ? await import("./babel") : undefined;
    project.update(program);
    const broken = problemsIn(project.service.getSyntacticDiagnostics);
    if (broken.length) return { problems: broken, output: "", view: "" };

    const { files } = project;
    const outputs = babel ? babel.emitWithBabel(files, optionsOf(settings)) : project.emit();
    const origins: Record<string, Origin> = {};
    for (const [index, file] of files.entries()) {
      const script = scriptOf(outputs[index].code);
      const linesAbove = source.slice(0, file.start).split("\n").length - 1;
      scripts[outputPathOf(file)] = script.code;
      origins[outputPathOf(file)] = { maps: [script.map, outputs[index].map], linesAbove };
    }
    const [paths, codes] = [files.map(({ path }) => path), outputs.map(({ code }) => code)];
    return {
      problems: problemsIn(project.service.getSemanticDiagnostics),
      output: joined(files.map(outputPathOf), codes),
      view: joined(paths, project.views()),
      runnable: { scripts, entries, origins, main: outputPathOf(mainOf(files)) },
    };
  },

  async hover(program, position) {
    await installFor(program.source);
    project.update(program);
    const { path, start } = project.fileAt(position);
    const info =
      position < start ? undefined : project.service.getQuickInfoAtPosition(path, position - start);
    return (
      info && {
        from: start + info.textSpan.start,
        to: start + ts.textSpanEnd(info.textSpan),
        signature: ts.displayPartsToString(info.displayParts),
        documentation: ts.displayPartsToString(info.documentation),
      }
    );
  },

  async complete(program, position) {
    await installFor(program.source);
    project.update(program);
    const { path, start } = project.fileAt(position);
    const found =
      position < start ? undefined : project.service.getCompletionsAtPosition(path, position - start, {});
    return (found?.entries ?? []).map(({ name, kind, sortText }) => ({ label: name, kind, sortText }));
  },
};
