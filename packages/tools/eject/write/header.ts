// How a file imports things, and where a new import goes.
import type TS from "typescript";
import { pragmasEnd, systemOfExtension } from "../../../compiler";
import { walk } from "../../../syntax";
import { systemOfPackage } from "../../../system";
import type { EjectedSource } from "../EjectedSource";
import type { Ejection } from "../Rewrite";
import type { Edit } from "./edits";

type Node = TS.Node;

export type ImportStyle = "import" | "require" | "import = require";

const REQUIRE = /^(?:(?:const|let|var|import)\b[^=;]*=\s*)?require\(\s*["']([^"']+)["']\s*\)[\w.]*;?$/;
const STAYS_ON_TOP = /copyright|licen[cs]e|@ts-(no)?check|eslint-disable(?!-next)/i;
/** The comments at the end of a text that are about what follows them. */
const ABOUT_NEXT =
  /(?:\/\*\*(?:(?!\*\/)[^])*\*\/\s*|\/\/ *(?:@ts-(?:expect|ignore)|eslint-disable-next).*\s*)+$/;

/** What a statement imports or requires. */
export function moduleOf(source: EjectedSource, statement: Node): string | undefined {
  if (statement.kind !== source.K.ImportDeclaration) return REQUIRE.exec(source.textOf(statement))?.[1];
  return ((statement as TS.ImportDeclaration).moduleSpecifier as TS.StringLiteral).text;
}

export function styleOf({ source, fileName, compilerOptions }: Ejection): ImportStyle {
  const texts = source.tree.statements.map((each) => source.textOf(each));
  const isEquals = (text: string): boolean => /^(export\s*=|import\s+\w+\s*=\s*require\b)/.test(text);
  const isModular = (text: string): boolean =>
    /^(import(?!\s*[(.])|export)\b(?!\s+(type|interface)\b|\s*["'])/.test(text) && !isEquals(text);
  if (texts.some(isModular)) return "import";
  const system = systemOfExtension(fileName) ?? systemOfPackage(fileName);
  if (source.isJavaScript)
    return system === "module" || texts.some((text) => /^import\s*["']/.test(text)) ? "import" : "require";
  const refusesImport = compilerOptions.verbatimModuleSyntax && fileName.endsWith(".cts");
  return refusesImport || texts.some(isEquals) ? "import = require" : "import";
}

/** The quotes and the semicolon of a file's first import, or else of most of its code. */
export function punctuationOf(
  source: EjectedSource,
  firstImport: Node | undefined,
): { quote: string; end: string } {
  const { K, text } = source;
  const statements = [K.VariableStatement, K.ExpressionStatement, K.ReturnStatement];
  const [quotes, ends]: string[][] = [[], firstImport ? [text[firstImport.end - 1]] : []];
  walk(firstImport ?? source.tree, ({ kind, end }) => {
    if (kind === K.StringLiteral) quotes.push(text[end - 1]);
    if (statements.includes(kind)) ends.push(text[end - 1]);
  });
  const isMostly = (all: string[], wanted: string): boolean =>
    all.filter((each) => each === wanted).length * 2 >= all.length;
  return { quote: isMostly(quotes, '"') ? '"' : "'", end: isMostly(ends, ";") ? ";" : "" };
}

/**
 * Puts lines after a file's header and directives. They come before its imports, since in a circle of imports its
 * functions may be called before the later ones have loaded.
 */
export function putFirst(source: EjectedSource, lines: readonly string[]): Edit {
  const { text, tree, lineBreak, K } = source;
  const isDirective = (each: Node): boolean =>
    each.kind === K.ExpressionStatement &&
    (each as TS.ExpressionStatement).expression.kind === K.StringLiteral;
  const first = tree.statements.find((each) => !isDirective(each))!;
  const span = source.spanOf(first);
  const space = /^[ \t;]*(\/\/.*)?\s*/.exec(text.slice(first.pos, span.start))![0];
  const from = first.pos ? first.pos + space.length : Math.min(pragmasEnd(text), span.start);
  const comments = text.slice(from, span.start);
  const own = ABOUT_NEXT.exec(comments)?.[0] ?? "";
  const below = span.start - (STAYS_ON_TOP.test(own) && !/disable-next/.test(own) ? 0 : own.length);
  const covered = { start: STAYS_ON_TOP.test(comments) ? below : from, end: span.end };
  const gap = moduleOf(source, first) ? lineBreak : lineBreak + lineBreak;
  return { ...covered, rank: -1, parts: [lines.join(lineBreak) + gap, covered] };
}
