// Rewrites a file that oxc has parsed, by splicing its text.
import {
  analyse,
  checkNesting,
  createTextBuilder,
  findWarnings,
  formatWarning,
  lineAndColumn,
  lineStarts,
  lower,
  mappingsOf,
  type ModuleSystem,
  requireIn,
  type Settings,
  type TypeOracle,
  writePrelude,
} from "../../compiler/src";
import {
  callsHoisted,
  createLayout,
  createReader,
  type Node,
  type Parser,
  type Program,
} from "../../estree/src";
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
  { file, system, typeAt }: Source,
  settings: Settings,
  warn: (message: string) => void,
): Rewritten | undefined {
  const oracle: TypeOracle<Node> | undefined = typeAt && (({ start, end }) => typeAt(start, end));
  const analysis = analyse<Node>({ root: program, text: code }, createReader(parser), settings, oracle);
  const locate = ({ start }: Node): string => {
    const [line, column] = lineAndColumn(lineStarts(code), start);
    return `${file}:${line + 1}:${column + 1}`;
  };
  checkNesting(analysis, locate);
  for (const { node, message } of findWarnings(analysis)) warn(formatWarning(locate(node), message));

  const build = createTextBuilder(code, createLayout(analysis, code), { keepsLines: true });
  const prelude = lower(analysis, build, settings);
  if (!prelude) return undefined;

  const likely = program.sourceType === "module" ? "module" : system;
  const isModule = analysis.system === "module" || (fixed ?? analysis.system ?? likely) === "module";
  const statements = callsHoisted(program) ? { ...build, importNames: importHoisted } : build;
  const { head, functions } = writePrelude(statements, prelude, isModule ? "import" : requireIn(analysis));
  const spliced = build.finish(head, functions);
  return { code: spliced.text, mappings: mappingsOf(spliced), names: [] };
}

/** Vitest runs `vi.hoisted` before a file's imports, so there the runtime has to be loaded in the same way. */
function importHoisted(names: ReadonlyMap<string, string>, source: string): string {
  const properties = [...names].map(([name, local]) => `${name}: ${local}`);
  return `const { ${properties.join(", ")} } = await vi.hoisted(() => import("${source}"));`;
}
