import { statSync } from "node:fs";
import type * as Babel from "@babel/core";
import { dirname, resolve } from "node:path";
import { checkOptions, type Options, placeIn, SymopsError } from "../../compiler";
import { compile, isOurPlugin, isUserFile, languageOf, SourceError } from "../../syntax";
import {
  hasPeer,
  optionsFor,
  parseCommand,
  readText,
  requirePeer,
  systemOfPackage,
  withSlashes,
} from "../../system";
import { findCompiler, nearestTsconfig, ProjectService, tsconfigOf } from "../../types";

const USAGE = "Usage: symops show [--view | --untyped] [-p tsconfig] <file>";

/** `symops show`: prints what a file compiles to, or what the checker is shown of it. */
export function show(args: string[]): void {
  const { file, view, untyped, project } = readArguments(args);
  const typed = untyped ? undefined : showTyped(file, !!view, project);
  if (typed === undefined && view)
    throw new SymopsError(`no tsconfig covers ${file}, so it has no view. Name one with -p.`);
  const text = typed ?? showUntyped(file);
  process.stdout.write(text.endsWith("\n") ? text : `${text}\n`);
}

type Arguments = { file: string; view?: boolean; untyped?: boolean; project?: string };

function readArguments(args: string[]): Arguments {
  const flag = { type: "boolean" } as const;
  const options = { view: flag, untyped: flag, project: { type: "string", short: "p" } } as const;
  const { values, positionals } = parseCommand(args, options, USAGE);
  if (positionals.length !== 1 || (values.view && values.untyped)) throw new SymopsError(USAGE);
  const file = resolve(positionals[0]);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new SymopsError(`cannot find the file ${file}.`);
  return { ...values, file };
}

/** Makes a project emit JavaScript alone, whatever its tsconfig says. */
const ONLY_OUTPUT = {
  noEmit: false,
  noEmitOnError: false,
  emitDeclarationOnly: false,
  composite: false,
  declaration: false,
  declarationMap: false,
  // Comments say what is fused.
  removeComments: false,
  sourceMap: false,
  inlineSourceMap: false,
  // Nothing is written. Without a folder, the compiler refuses to emit a JavaScript file over itself.
  outDir: "/symops-show",
};

/** The JavaScript that `symops tsc` writes for a file, or its view. Nothing, if no tsconfig covers it. */
function showTyped(file: string, wantsView: boolean, given: string | undefined): string | undefined {
  const config = given ? tsconfigOf(given) : nearestTsconfig(dirname(file));
  if (!config) return undefined;
  const fileName = withSlashes(file);
  const engine = findCompiler().start({ compilerOptions: ONLY_OUTPUT });
  try {
    const project = new ProjectService(engine, config).projectOf(fileName);
    if (!project && given) throw new SymopsError(`${file} is not a source file of ${config}.`);
    if (!project) return undefined;
    const view = project.views.get(fileName)!;
    const broken = project.problemsIn(fileName).find(({ isSyntax }) => isSyntax);
    if (broken) throw new SymopsError(`${placeIn(fileName, view.source, broken.start)}: ${broken.text}`);
    project.views.settleAll(() => project.check());
    return wantsView ? view.text : project.outputOf(fileName);
  } finally {
    engine.dispose();
  }
}

/** Our options for a file, if the user's Babel config lists the plugin. */
function optionsInBabelConfig(filename: string): Options | undefined {
  if (!hasPeer("@babel/core")) return undefined;
  // Babel 8 has only the synchronous name, which the types of 7 lack.
  const babel = requirePeer<{ loadPartialConfigSync: typeof Babel.loadPartialConfig }>(
    "@babel/core",
    "symops",
  );
  const plugins = (babel.loadPartialConfigSync({ filename })?.options.plugins ?? []) as Babel.ConfigItem[];
  const ours = plugins.find(({ value }) => isOurPlugin(value));
  return ours && checkOptions(ours.options || undefined, ["types"]);
}

/** As the bundlers and the Node loader rewrite it. */
function showUntyped(file: string): string {
  const language = languageOf(file);
  if (!language) throw new SymopsError(`${file} is not a JavaScript or TypeScript source file.`);
  const text = readText(file);
  if (!isUserFile(file)) return text;
  const system = systemOfPackage(file);
  const source = { file, language, system, isModule: system === "module" };
  try {
    const options = optionsFor(file, optionsInBabelConfig(file));
    const code = compile(text, source, options)?.code;
    return code ? `${code.trimEnd()}\n// symops: nothing is fused without types` : text;
  } catch (error) {
    throw error instanceof SourceError ? new SymopsError(error.message) : error;
  }
}
