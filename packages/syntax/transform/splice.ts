// Rewrites a file that oxc has parsed, by splicing its text.
import {
  compileTree,
  createTextBuilder,
  mappingsOf,
  type ModuleSystem,
  placeIn,
  requireIn,
  type Settings,
} from "../../compiler";
import { createLayout, createReader, definitionsIn, type Node, type Parser, type Program } from "../estree";
import type { Rewritten, Source } from "./source";

interface Parsed {
  readonly parser: Parser;
  readonly program: Program;
  readonly code: string;
  /** The module system that the file's extension or its host has settled. */
  readonly fixed: ModuleSystem | undefined;
}

export function splice(
  { parser, program, code, fixed }: Parsed,
  { file, system, typeAt, adapters, guesses }: Source,
  settings: Settings,
  warn: (message: string) => void,
): Rewritten | undefined {
  const likely = program.sourceType === "module" ? "module" : system;
  const compiled = compileTree(settings, {
    root: program as Node,
    text: code,
    fileName: file,
    reader: createReader(parser),
    typeOf: typeAt && (({ start, end }) => typeAt(start, end)),
    adapters,
    guesses,
    definitions: definitionsIn(code, file, settings),
    locate: ({ start }) => placeIn(file, code, start),
    warn,
    mayHoistCode: true,
    createBuilder: (analysis) => createTextBuilder(code, createLayout(analysis, code), { keepsLines: true }),
    chooseLoading: (facts) =>
      facts.system === "module" || (fixed ?? facts.system ?? likely) === "module"
        ? "import"
        : requireIn(facts),
  });
  const spliced = compiled?.build.finish(compiled.head, compiled.functions);
  return spliced && { code: spliced.text, mappings: mappingsOf(spliced), names: [] };
}
