// One source may hold several files. Each starts at a line such as `// @filename: vec.ts`.
import { join } from "pathe";
import ts from "typescript";

export interface File {
  readonly path: string;
  readonly text: string;
  /** Its position in the source. */
  readonly start: number;
}

/** A compiled file, with its source map. */
export interface Output {
  readonly code: string;
  readonly map: string;
}

const hasTypes = (node: ts.Node & { type?: unknown; typeArguments?: unknown }): boolean =>
  !!(node.type ?? node.typeArguments ?? ts.forEachChild(node, hasTypes));

/** TypeScript's errors of the kind "… can only be used in TypeScript files" are numbered from 8000. */
const needsTypeScript = ({ code }: ts.Diagnostic): boolean => code >= 8000 && code < 9000;

/** A file with no name is JavaScript, until it has TypeScript's own syntax. */
function extensionOf(text: string): string {
  if (hasTypes(ts.createSourceFile("main.ts", text, ts.ScriptTarget.Latest))) return "ts";
  const { diagnostics } = ts.transpileModule(text, { fileName: "main.js", reportDiagnostics: true });
  return diagnostics!.some(needsTypeScript) ? "ts" : "js";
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
  const unnamed = {
    path: `/src/${marks.length ? "index" : "main"}.${extensionOf(head)}`,
    text: head,
    start: 0,
  };
  return head.trim() || !marks.length ? [unnamed, ...files] : files;
}

export const outputPathOf = ({ path }: File): string => path.replace(/ts$/, "js");

/** The file that is run. */
export const mainOf = (files: File[]): File =>
  files.find(({ path }) => /\/main\.\w+$/.test(path)) ?? files.at(-1)!;

/** The texts of several files as one, with the same marks. */
export function joined(paths: string[], texts: string[]): string {
  if (texts.length === 1) return texts[0];
  return paths.map((path, index) => `// @filename: ${path.replace("/src/", "")}\n${texts[index]}`).join("\n");
}
