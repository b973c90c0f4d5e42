import type * as Babel from "@babel/core";
import type { Language } from "./files";
import { SourceError } from "./SourceError";

type ParserPlugins = NonNullable<Babel.ParserOptions["plugins"]>;

const LANGUAGES: Record<Language, ParserPlugins> = {
  js: ["jsx"],
  ts: ["typescript"],
  tsx: ["typescript", "jsx"],
};

/** Syntax that a host may accept. Babel ignores a name whose syntax it reads by default. */
const PROPOSALS: ParserPlugins = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "explicitResourceManagement",
  "importAttributes",
  "sourcePhaseImports",
];

interface ParseFailure extends Error {
  loc: { line: number; column: number; index: number };
}

/** Parses whatever a host might accept, since the host has the last word on that. */
export function parse(
  babel: typeof Babel,
  code: string,
  file: string,
  language: Language,
  sourceType: "module" | "unambiguous",
  keepsParentheses: boolean,
): Babel.types.File {
  // These exclude each other, or change how standard code is read, so they are tried in turn.
  const dialects: ParserPlugins[] = [["decorators"], ["decorators-legacy"]];
  if (language === "js") dialects.push(["decorators-legacy", "flow"]);

  const plugins = [...LANGUAGES[language], ...PROPOSALS];
  if (babel.version.startsWith("7.")) plugins.push("deprecatedImportAssert");

  let furthest: ParseFailure | undefined;
  for (const dialect of dialects) {
    try {
      return babel.parseSync(code, {
        filename: file,
        configFile: false,
        babelrc: false,
        browserslistConfigFile: false,
        sourceType,
        parserOpts: {
          plugins: [...plugins, ...dialect],
          allowReturnOutsideFunction: true,
          allowNewTargetOutsideFunction: true,
          allowUndeclaredExports: true,
          createParenthesizedExpressions: keepsParentheses,
        },
      })!;
    } catch (error) {
      const failure = error as ParseFailure;
      if (!failure.loc) throw error;
      if (!furthest || failure.loc.index > furthest.loc.index) furthest = failure;
    }
  }
  const { message, loc } = furthest!;
  const reason = message.replace(`${file}: `, "").replace(/ \(\d+:\d+\)[^]*/, "");
  throw new SourceError(reason, { file, line: loc.line, column: loc.column }, code);
}
