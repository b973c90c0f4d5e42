import type TS from "typescript";
import { isOwnSource, placeIn, SymopsError } from "../../../compiler";
import { optionsInTsconfig } from "../../../types/project";
import { extendProgram, parseTsconfig, ProgramViews } from "../../../types/typescript-5";
import { ONLY_OUTPUT, type Show } from "./request";

export function showIn5(ts: typeof TS): Show {
  return (config, fileName, wanted) => {
    const { fileNames, options, projectReferences } = parseTsconfig(ts, config, ONLY_OUTPUT);
    const references = projectReferences ?? [];
    const program = ts.createProgram({ rootNames: fileNames, options, projectReferences });
    const file = program.getSourceFile(fileName);
    if (!file || !isOwnSource(fileName)) return { references };

    const [broken] = program.getSyntacticDiagnostics(file);
    if (broken) {
      const message = ts.flattenDiagnosticMessageText(broken.messageText, "\n");
      throw new SymopsError(`${placeIn(fileName, file.text, broken.start)}: ${message}`);
    }
    const ours = optionsInTsconfig(options);
    if (wanted === "view") {
      const viewed = new ProgramViews(ts);
      viewed.update(program, ours);
      viewed.settle();
      return { text: viewed.views.get(fileName)!.text, references };
    }
    let text: string | undefined;
    extendProgram(ts, program, undefined, ours).emit(file, (_, output) => (text = output));
    return { text, references };
  };
}
