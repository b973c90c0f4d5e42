// Chooses the parser for a file.
import { lineAndColumn, lineStarts, type Settings, systemOfExtension } from "../../compiler";
import { hasPeer, requirePeer } from "../../system";
import { loadParser, mayDefine, parse, type ParseFailure, withoutChangedStamps } from "../estree";
import { inlineRuntime } from "./inline-runtime";
import { mayNeedRewrite } from "./may-need-rewrite";
import type { Outcome, Rewritten, Source } from "./source";
import { SourceError } from "./SourceError";
import { splice } from "./splice";

export { loadParser, withoutChangedStamps };

type Warn = (message: string) => void;

export function rewrite(code: string, source: Source, settings: Settings): Outcome {
  const warnings: string[] = [];
  if (!mayNeedRewrite(code, settings) && !mayDefine(code, settings))
    return { rewritten: undefined, warnings };
  const { isScript } = source;
  const rewritten = withEitherParser(code, source, { ...settings, isScript }, (message) =>
    warnings.push(message),
  );
  if (!rewritten || !isScript) return { rewritten, warnings };
  return { rewritten: { ...rewritten, code: inlineRuntime(rewritten.code) }, warnings };
}

/** Babel takes what oxc cannot: Flow, and every file where oxc does not load. */
function withEitherParser(
  code: string,
  source: Source,
  settings: Settings,
  warn: Warn,
): Rewritten | undefined {
  const { file, language } = source;
  const fixed = systemOfExtension(file) ?? (source.isModule ? "module" : undefined);
  const withBabel = (neededBy: string): Rewritten | undefined => {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- few projects need it
    const { rewriteWithBabel } = require("./with-babel") as typeof import("./with-babel");
    return rewriteWithBabel(requirePeer("@babel/core", neededBy), code, source, fixed, settings, warn);
  };

  const parser = loadParser();
  if (!("parseSync" in parser)) {
    const [reason] = parser.message.split("\n");
    return withBabel(`cannot load oxc-parser on Node ${process.versions.node} (${reason}), and so`);
  }
  const parsed = parse(parser, code, language, fixed === "module" ? "module" : "unambiguous");
  if ("body" in parsed) return splice({ parser, program: parsed, code, fixed }, source, settings, warn);
  if (parsed.isFinal) throw syntaxError(parsed, code, source);
  if (language === "js" && /@flow\b/.test(code)) return withBabel(`${file} is written in Flow, which`);
  if (hasPeer("@babel/core")) return withBabel(file);
  throw syntaxError(parsed, code, source);
}

function syntaxError({ reason, position }: ParseFailure, code: string, { file }: Source): SourceError {
  const [line, column] = lineAndColumn(lineStarts(code), position);
  return new SourceError(reason, { file, line: line + 1, column }, code);
}
