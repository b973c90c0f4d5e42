import type TS from "typescript";

const parsedTexts = new WeakMap<TS.SourceFile, string>();

/** Once Volar has reported on a component, it writes the component's source over the start of its tree's text. */
export function parsedTextOf(file: TS.SourceFile): string {
  if (!parsedTexts.has(file)) parsedTexts.set(file, file.text);
  return parsedTexts.get(file)!;
}
