// typescript-eslint's parser, with the program of the views in place of the user's. The tree stays the user's own,
// so findings and fixes are in the user's text.
import { createRequire } from "node:module";
import type { ParserServices, TSESTree } from "@typescript-eslint/utils";
import type TS from "typescript";
import { SymopsError } from "../../compiler";
import { createSyntax } from "../../syntax";
import {
  BUILD,
  checkVersion,
  configsAround,
  findModule,
  keyOfConfigs,
  optionsFor,
  PACKAGE_ROOT,
} from "../../system";
import { FileView } from "../../types";
import { typedTrees } from "./linted-files";
import { rememberFile } from "./processor";
import { servicesOver } from "./services";
import { viewsOf } from "./views";

interface Parsed {
  readonly ast: TSESTree.Program;
  readonly services: ParserServices;
}

interface Parser {
  parseForESLint(code: string, options: { filePath?: string }): Parsed;
}

let loaded: { stock: Parser; ts: typeof TS } | undefined;

/** The user's parser, and the very TypeScript that it loads. */
function load(): { stock: Parser; ts: typeof TS } {
  const places = [process.cwd(), PACKAGE_ROOT];
  const umbrella = findModule("typescript-eslint", places);
  const path = findModule("@typescript-eslint/parser", umbrella ? [umbrella] : places);
  if (!path)
    throw new SymopsError(
      "symops/eslint needs the package typescript-eslint. Install it with: npm install --save-dev typescript-eslint",
    );
  const beside = createRequire(path);
  const ts = beside("typescript") as typeof TS;
  checkVersion("typescript", ts.version);
  return { stock: beside(path) as Parser, ts };
}

export function typescriptOfParser(): typeof TS {
  return (loaded ??= load()).ts;
}

export const parser = {
  // ESLint's cache goes by these.
  meta: { name: "symops/parser", version: `${BUILD}+${keyOfConfigs(configsAround(process.cwd()))}` },

  parseForESLint(code: string, options: { filePath?: string }): Parsed {
    const { stock, ts } = (loaded ??= load());
    const parsed = stock.parseForESLint(code, options);
    const { ast, services } = parsed;
    const file = services.esTreeNodeToTSNodeMap.get(ast) as TS.SourceFile;
    const views = services.program ? viewsOf(ts, services.program, file.fileName) : undefined;
    const { filePath = "" } = options;
    const hasTypes = !!services.program;
    const view = hasTypes
      ? views?.views.get(file.fileName)
      : new FileView<TS.Node>(filePath, file.text, file, createSyntax(ts), optionsFor(filePath));
    rememberFile(filePath, { view, hasTypes });
    if (hasTypes) typedTrees.set(ast, { ts, file, linted: views });
    return views && services.program ? { ...parsed, services: servicesOver(services, views) } : parsed;
  },
};
