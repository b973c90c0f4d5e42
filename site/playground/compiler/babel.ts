// Babel's output, which is made without types.
import { transform } from "@babel/standalone";
import type { File, Output } from "./files";
import { babelPlugin } from "./packages";

export function emitWithBabel(files: File[], options: object): Output[] {
  return files.map((file) => {
    const { code, map } = transform(file.text, {
      filename: file.path,
      plugins: [[babelPlugin, options]],
      presets: [["typescript", { allowDeclareFields: true }]],
      parserOpts: { plugins: ["decorators", "decoratorAutoAccessors"] },
      sourceMaps: true,
      caller: { name: "playground", supportsStaticESM: true },
    });
    return { code: `${code}\n`, map: JSON.stringify(map) };
  });
}
