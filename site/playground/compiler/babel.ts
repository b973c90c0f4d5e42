// Babel's output, which is made without types.
import { transform } from "@babel/standalone";
import { type File, outputPathOf } from "./files";
import { babelPlugin } from "./packages";

export function emitWithBabel(files: File[], options: object): [path: string, text: string][] {
  return files.map((file) => {
    const { code } = transform(file.text, {
      filename: file.path,
      plugins: [[babelPlugin, options]],
      presets: ["typescript"],
      caller: { name: "playground", supportsStaticESM: true },
    });
    return [outputPathOf(file), `${code}\n`];
  });
}
