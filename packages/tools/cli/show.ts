import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { optionsFor, optionsInManifest, parseCommand, SymopsError, systemOfPackage } from "../../system";
import { compile, isUserFile, languageOf, optionsInBabelConfig, SourceError } from "../../syntax/transform";
import { showTyped } from "../../hosts/tsc";

const USAGE = "Usage: symops show [--view | --untyped] [-p tsconfig] <file>";

/** `symops show`: prints what a file compiles to, or what the checker is shown of it. */
export async function run(args: string[]): Promise<void> {
  const { file, view, untyped, project } = readArguments(args);
  const typed = untyped ? undefined : await showTyped(file, view ? "view" : "output", project);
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

/** As the bundlers and the Node loader rewrite it. */
function showUntyped(file: string): string {
  const language = languageOf(file);
  if (!language) throw new SymopsError(`${file} is not a JavaScript or TypeScript source file.`);
  const text = readFileSync(file, "utf8");
  if (!isUserFile(file)) return text;
  const system = systemOfPackage(file);
  const source = { file, language, system, isModule: system === "module" };
  try {
    const options = optionsFor(file, optionsInBabelConfig(file) ?? optionsInManifest(dirname(file)));
    const code = compile(text, source, options)?.code;
    return code ? `${code.trimEnd()}\n// symops: nothing is fused without types` : text;
  } catch (error) {
    throw error instanceof SourceError ? new SymopsError(error.message) : error;
  }
}
