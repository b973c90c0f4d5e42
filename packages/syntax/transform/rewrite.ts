// Parses a file with oxc, and rewrites its operators by splicing its text.
import {
  compileTree,
  createTextBuilder,
  lineAndColumn,
  lineStarts,
  mappingsOf,
  placeIn,
  requireIn,
  type Settings,
  systemOfExtension,
} from "../../compiler";
import { fuserFor, mayDefine } from "../../fusion";
import { createOxcReader, type Node, parse, type Parser, type Program, requireParser } from "../../system";
import { createLayout } from "../estree/layout";
import { acceptedOnDisk } from "../estree/written";
import { inlineRuntime } from "./inline-runtime";
import { mayNeedRewrite } from "./may-need-rewrite";
import type { CachedOutput, Source } from "./source";
import { SourceError } from "./SourceError";

export function rewrite(code: string, source: Source, given: Settings): CachedOutput {
  const warnings: string[] = [];
  if (!mayNeedRewrite(code, given) && !mayDefine(code, given)) return { rewritten: undefined, warnings };
  const { file, typeAt, adapters, guesses, isScript } = source;
  const settings = { ...given, isScript };
  /** The module system that the file's extension or its host has settled. */
  const fixed = systemOfExtension(file) ?? (source.isModule ? "module" : undefined);
  const parser = requireParser(file);
  const program = parseOrThrow(parser, code, source, fixed === "module" ? "module" : "unambiguous");
  const likely = program.sourceType === "module" ? "module" : source.system;

  const compiled = compileTree(settings, {
    root: program as Node,
    text: code,
    fileName: file,
    reader: createOxcReader(parser),
    isJavaScript: source.language === "js",
    written: () => acceptedOnDisk(file, code),
    typeOf: typeAt && (({ start, end }) => typeAt(start, end)),
    adapters,
    fuser: fuserFor(code, file, settings, guesses),
    locate: ({ start }) => placeIn(file, code, start),
    warn: (message) => warnings.push(message),
    mayHoistCode: true,
    createBuilder: (analysis) =>
      createTextBuilder(code, createLayout(analysis, code), { keepsLines: !settings.countsFirstLine }),
    chooseLoading: (facts) =>
      facts.system === "module" || (fixed ?? facts.system ?? likely) === "module"
        ? "import"
        : requireIn(facts),
  });
  if (!compiled) return { rewritten: undefined, warnings };
  const spliced = compiled.build.finish(compiled.head, compiled.functions);
  const text = isScript ? inlineRuntime(spliced.text) : spliced.text;
  return { rewritten: { code: text, mappings: mappingsOf(spliced) }, warnings };
}

const FLOW =
  'If this is Flow, or other syntax that only Babel reads, list "symops/babel" in your Babel config, and put the file in the "exclude" of this plugin.';

function parseOrThrow(
  parser: Parser,
  code: string,
  { file, language }: Source,
  sourceType: "module" | "unambiguous",
): Program {
  const parsed = parse(parser, code, language, sourceType);
  if ("body" in parsed) return parsed;
  // Flow needs no pragma, and most of its annotations are TypeScript's too.
  const isFlow =
    language === "js" && (/@flow\b/.test(code) || "body" in parse(parser, code, "tsx", sourceType));
  const [line, column] = lineAndColumn(lineStarts(code), parsed.position);
  throw new SourceError(
    isFlow ? `${parsed.reason.replace(/\.?$/, ".")} ${FLOW}` : parsed.reason,
    { file, line: line + 1, column },
    code,
  );
}
