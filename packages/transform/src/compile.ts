import type * as Babel from "@babel/core";
import { createPlugin, type PluginHost } from "../../babel-plugin/src";
import {
  type ModuleSystem,
  type OperandType,
  type Options,
  type Settings,
  systemOfExtension,
} from "../../compiler/src";
import { requirePeer } from "../../environment/src";
import { adjust } from "./adjust";
import type { Language } from "./files";
import { inlineRuntime } from "./inline-runtime";
import { mayNeedRewrite } from "./may-need-rewrite";
import { parse } from "./parse";

/** How a host sees one file. */
export interface Source {
  readonly file: string;
  readonly language: Language;
  /** How the file loads the runtime if neither its extension nor its own code decides. */
  readonly system: ModuleSystem;
  /** Whether the host runs it as an ES module even if it mentions `module` or `require`. */
  readonly isModule?: boolean;
  /** Whether it runs as a plain script, which has to carry the runtime itself. */
  readonly isScript?: boolean;
  /**
   * For a host that reads only the last source map in a file: the file's URL.
   * The map then names it so, and takes in a map that the file already has.
   */
  readonly url?: string;
  /**
   * The checker's type for the operand with this span, which includes its parentheses and casts. The offsets are
   * UTF-16 units in the text without its BOM. Nothing means `"mixed"`. The result is never cached on the disk.
   */
  readonly typeAt?: (start: number, end: number) => OperandType | undefined;
}

export interface Compiled {
  readonly code: string;
  readonly map: NonNullable<Babel.BabelFileResult["map"]>;
}

/** Babel makes a plugin once, so what it needs to know of the file in hand is kept beside it. */
const host: PluginHost = { warn: console.warn };
const rewrite = (api: Parameters<typeof createPlugin>[0], options: Options): Babel.PluginObj =>
  createPlugin(api, options, host);

let babel: typeof Babel | undefined;

export function loadBabel(): typeof Babel {
  return (babel ??= requirePeer<typeof Babel>("@babel/core", "symops"));
}

/** Rewrites a file's operators and leaves all other syntax to the host. Returns nothing if nothing changes. */
export function compile(
  text: string,
  source: Source,
  options: Settings,
  warn: (message: string) => void = console.warn,
): Compiled | undefined {
  const code = text.replace(/^\uFEFF/, "");
  if (!mayNeedRewrite(code, options)) return undefined;

  const { file, language, url, typeAt } = source;
  const fixed = systemOfExtension(file) ?? (source.isModule ? "module" : undefined);
  const ast = parse(
    loadBabel(),
    code,
    file,
    language,
    fixed === "module" ? "module" : "unambiguous",
    !!typeAt,
  );
  if ((fixed ?? source.system) === "module") ast.program.sourceType = "module";
  const statements = ast.program.body.length;

  const { scope, unmatched, ...surroundings } = options;
  Object.assign(host, { warn, surroundings, typeAt });
  const result = transform(ast, code, file, {
    // The plugin lets an extension overrule what a file's code suggests.
    filename: fixed === "module" && !systemOfExtension(file) ? `${file}.mjs` : file,
    sourceType: ast.program.sourceType,
    caller: { name: "symops", supportsStaticESM: true },
    plugins: [[rewrite, { scope, unmatched }], adjust],
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    cloneInputAst: false,
    highlightCode: false,
    compact: false,
    // Hosts report their own errors, such as a missing import, by the lines of the code that they are given.
    retainLines: true,
    generatorOpts: loadBabel().version.startsWith("7.") ? { importAttributesKeyword: "with" } : {},
    sourceMaps: true,
    sourceFileName: url ?? file,
    inputSourceMap: (url !== undefined) as never,
  });
  // A file that changes always gains the statement that loads the runtime.
  if (ast.program.body.length === statements) return undefined;
  return { code: source.isScript ? inlineRuntime(result.code!) : result.code!, map: result.map! };
}

function transform(
  ast: Babel.types.File,
  code: string,
  file: string,
  options: Babel.TransformOptions,
): Babel.BabelFileResult {
  try {
    return loadBabel().transformFromAstSync(ast, code, options)!;
  } catch (error) {
    // Babel leaves the file's name out of what it finds while it binds names.
    const failure = error as Error;
    failure.message = `${file}: ${failure.message.replace(`${options.filename}: `, "")}`;
    throw failure;
  }
}
