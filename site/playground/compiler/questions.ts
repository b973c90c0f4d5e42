import ts from "typescript";
import type { Modules, Problem, Program, Questions } from "../messages";
import { type File, joined, mainOf, outputPathOf } from "./files";
import { installFor } from "./packages";
import { optionsOf, Project } from "./Project";

const project = new Project();

/** Gives the modules that the program can load when it runs. */
async function open(program: Program): Promise<Modules> {
  const modules = await installFor(program.source);
  project.update(program);
  return modules;
}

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

/** Only imports and exports change, so that the sandbox can link the files. */
function asCommonJs(code: string): string {
  return ts.transpile(
    code,
    { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ESNext, esModuleInterop: true },
    "output.js",
  );
}

export const questions: Questions = {
  async compile(program) {
    const { scripts, entries } = await open(program);
    const broken = problemsIn(project.service.getSyntacticDiagnostics);
    if (broken.length) return { problems: broken, output: "", view: "" };

    const outputs =
      program.settings.output === "babel"
        ? (await import("./babel")).emitWithBabel(project.files, optionsOf(program.settings))
        : project.emit();
    for (const [path, code] of outputs) scripts[path] = asCommonJs(code);
    return {
      problems: problemsIn(project.service.getSemanticDiagnostics),
      output: joined(outputs),
      view: joined(project.views()),
      runnable: { scripts, entries, main: outputPathOf(mainOf(project.files)) },
    };
  },

  async hover(program, position) {
    await open(program);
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
    await open(program);
    const { path, start } = project.fileAt(position);
    const found =
      position < start ? undefined : project.service.getCompletionsAtPosition(path, position - start, {});
    return (found?.entries ?? []).map(({ name, kind, sortText }) => ({ label: name, kind, sortText }));
  },
};
