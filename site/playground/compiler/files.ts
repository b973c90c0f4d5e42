// One source may hold several files. Each starts at a line such as `// @filename: vec.ts`.
import { join } from "pathe";

export interface File {
  readonly path: string;
  readonly text: string;
  /** Its position in the source. */
  readonly start: number;
}

const MARK = /^\/\/ @filename: *([\w-][\w./-]*\.[cm]?[jt]s) *(?:\n|$)/gm;

export function filesOf(source: string): File[] {
  const marks = [...source.matchAll(MARK)];
  const files = marks.map((mark, index) => {
    const start = mark.index + mark[0].length;
    return {
      path: join("/src", join("/", mark[1])),
      text: source.slice(start, marks[index + 1]?.index),
      start,
    };
  });
  const head = source.slice(0, marks[0]?.index);
  const unnamed = { path: marks.length ? "/src/index.ts" : "/src/main.ts", text: head, start: 0 };
  return head.trim() || !marks.length ? [unnamed, ...files] : files;
}

export const outputPathOf = ({ path }: File): string => path.replace(/ts$/, "js");

/** The file that is run. */
export const mainOf = (files: File[]): File =>
  files.find(({ path }) => /\/main\.\w+$/.test(path)) ?? files.at(-1)!;

/** The texts of several files as one, with the same marks. */
export function joined(texts: [path: string, text: string][]): string {
  if (texts.length === 1) return texts[0][1];
  return texts.map(([path, text]) => `// @filename: ${path.replace("/src/", "")}\n${text}`).join("\n");
}
