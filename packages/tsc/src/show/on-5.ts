import type TS from "typescript";
import { isOwnSource } from "../../../compiler/src";
import { SymopsError } from "../../../environment/src";
import { optionsInTsconfig } from "../../../project/src";
import { extendProgram, LiveProgram } from "../../../typescript-5/src";
import { ONLY_OUTPUT, type Show, syntaxError } from "./request";

export function showIn5(ts: typeof TS): Show {
  const refuse = ({ messageText }: TS.Diagnostic): never => {
    throw new SymopsError(ts.flattenDiagnosticMessageText(messageText, "\n"));
  };
  return (config, fileName, shown) => {
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
    const { fileNames, options, projectReferences } = ts.getParsedCommandLineOfConfigFile(
      config,
      ONLY_OUTPUT,
      host,
    )!;
    const references = projectReferences ?? [];
    const program = ts.createProgram({ rootNames: fileNames, options, projectReferences });
    const file = program.getSourceFile(fileName);
    if (!file || !isOwnSource(fileName)) return { references };

    const [broken] = program.getSyntacticDiagnostics(file);
    if (broken)
      throw syntaxError(
        fileName,
        file.text,
        broken.start,
        ts.flattenDiagnosticMessageText(broken.messageText, "\n"),
      );
    const ours = optionsInTsconfig(options);
    if (shown === "view") {
      const live = new LiveProgram(
        ts,
        () => ({ fileNames, options, projectReferences, errors: [] }),
        () => ours,
        new Map(),
      );
      live.settle();
      return { text: live.views.get(fileName)?.text ?? file.text, references };
    }
    let text: string | undefined;
    extendProgram(ts, program, undefined, ours).emit(file, (_, output) => (text = output));
    return { text, references };
  };
}
