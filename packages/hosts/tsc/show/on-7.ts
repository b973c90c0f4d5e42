import { placeIn, SymopsError } from "../../../compiler";
import { Compilation, emit, readProject, type TypeScript7, withApi } from "../../../types/typescript-7";
import { ONLY_OUTPUT, type Show } from "./request";

export function showIn7(ts: TypeScript7): Show {
  return (config, fileName, wanted) =>
    withApi(ts, (api) => {
      const project = readProject(ts, api, config, { fileNames: [], options: { noEmit: true }, errors: [] });
      const references = project.projectReferences ?? [];
      const compilation = new Compilation(ts, api, {
        readProject: () => ({ ...project, options: { ...project.options, ...ONLY_OUTPUT } }),
      });
      const view = compilation.views.get(fileName);
      if (!view) return { references };

      const broken = compilation.original
        .getSyntacticDiagnostics()
        .find((each) => each.fileName === fileName);
      if (broken) throw new SymopsError(`${placeIn(fileName, view.source, broken.pos)}: ${broken.text}`);
      compilation.settle();
      if (wanted === "view") return { text: view.text, references };
      const output = [...emit(compilation, [fileName]).files.values()].find(
        ({ source }) => source === fileName,
      );
      return { text: output?.text, references };
    });
}
