// Rewrites a file that oxc cannot parse, by printing it anew with Babel.
import type * as Babel from "@babel/core";
import { createPlugin, type PluginHost } from "../babel-plugin";
import { type ModuleSystem, type Settings, systemOfExtension } from "../../compiler";
import { parse } from "./babel-parse";
import type { Rewritten, Source } from "./source";

/** Babel makes a plugin once, so what it needs to know of the file in hand is kept beside it. */
const host: PluginHost = { warn: console.warn, mayHoistCode: true };
const rewrite = (api: Parameters<typeof createPlugin>[0]): Babel.PluginObj => createPlugin(api, {}, host);

/** Puts a line comment before the dispatchers. Vite gives no line number for an error on a very long line. */
const endLastLine = ({ types }: typeof Babel): Babel.PluginObj => ({
  visitor: {},
  post({ ast }) {
    const first = ast.program.body.find((node) => node.type === "FunctionDeclaration" && !node.loc);
    if (first) types.addComment(first, "leading", "", true);
  },
});

/** `fixed` is the module system that the file's extension or its host has settled. */
export function rewriteWithBabel(
  babel: typeof Babel,
  code: string,
  source: Source,
  fixed: ModuleSystem | undefined,
  settings: Settings,
  warn: (message: string) => void,
): Rewritten | undefined {
  const { file, language, typeAt, adapters, guesses } = source;
  const ast = parse(babel, code, file, language, fixed === "module" ? "module" : "unambiguous", !!typeAt);
  if ((fixed ?? source.system) === "module") ast.program.sourceType = "module";
  const statements = ast.program.body.length;

  Object.assign(host, { warn, settings, typeAt, adapters, guessesFor: () => guesses });
  const result = transform(babel, ast, code, file, {
    // The plugin lets an extension overrule what a file's code suggests.
    filename: fixed === "module" && !systemOfExtension(file) ? `${file}.mjs` : file,
    sourceType: ast.program.sourceType,
    caller: { name: "symops", supportsStaticESM: true },
    plugins: [rewrite, endLastLine],
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    cloneInputAst: false,
    highlightCode: false,
    compact: false,
    // Hosts report their own errors, such as a missing import, by the lines of the code that they are given.
    retainLines: true,
    generatorOpts: babel.version.startsWith("7.") ? { importAttributesKeyword: "with" } : {},
    sourceMaps: true,
    inputSourceMap: false as never,
  });
  // A file that changes always gains the statement that loads the runtime.
  if (ast.program.body.length === statements) return undefined;
  return { code: result.code!, mappings: result.map!.mappings, names: result.map!.names };
}

function transform(
  babel: typeof Babel,
  ast: Babel.types.File,
  code: string,
  file: string,
  options: Babel.TransformOptions,
): Babel.BabelFileResult {
  try {
    return babel.transformFromAstSync(ast, code, options)!;
  } catch (error) {
    // Babel leaves the file's name out of what it finds while it binds names.
    const failure = error as Error;
    failure.message = `${file}: ${failure.message.replace(`${options.filename}: `, "")}`;
    throw failure;
  }
}
