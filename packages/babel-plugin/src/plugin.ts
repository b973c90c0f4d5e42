import type { BabelFile, ConfigAPI, PluginObj, TransformOptions } from "@babel/core";
import type * as T from "@babel/types";
import { type Analysis, analyse } from "../../core/src/analyse";
import { chooseForm, COMPACT } from "../../core/src/form";
import { lower } from "../../core/src/lower";
import { type ModuleSystem, systemOfExtension, systemOfPackage } from "../../core/src/module-system";
import { checkNesting, stackExhausted } from "../../core/src/nesting";
import { isInstalled, type Options, resolveOptions } from "../../core/src/options";
import { createBuilder } from "./builder";
import { crawl } from "./crawl";
import { dispatcherStatements, loadsRuntime, preludeStatements } from "./prelude";
import { createReader } from "./reader";

export function plugin(api: ConfigAPI & { types: typeof T }, given: Options): PluginObj {
  api.assertVersion("^7.22.0 || ^8.0.0-0");
  const options = resolveOptions(given);
  const t = api.types;
  const dispatchers = new WeakSet<T.Node>();

  return {
    name: "symops",
    visitor: {
      // A dispatcher is ES5 already, and preset-env would only wrap each `typeof` in it with a helper.
      FunctionDeclaration: (path) => void (dispatchers.has(path.node) && path.skip()),
    },
    // `pre` runs before every plugin's visitors, so only the user's own code is seen, whatever the order.
    pre(file: BabelFile) {
      if (isInstalled(file.opts.filename ?? "")) return;
      const { program } = file.ast;
      const analysis = analyse<T.Node>(program, createReader(t), options);
      const locate = ({ loc }: T.Node): string =>
        `${file.opts.filename ?? "unknown file"}${loc ? `:${loc.start.line}:${loc.start.column + 1}` : ""}`;
      checkNesting(analysis, locate);
      const formOf = measuresCoverage(file.opts) ? () => COMPACT : chooseForm;
      const prelude = lower(analysis, createBuilder(t, file.code), options, formOf);
      if (!prelude || (!prelude.imports.size && loadsRuntime(program.body[0]))) return;

      const statements = preludeStatements(t, prelude, moduleSystem(file, analysis), analysis.shadowsRequire);
      // A licence or a pragma at the top of the file stays there.
      const [first] = program.body;
      const isHeader = (comment: T.Comment): boolean =>
        !!first.loc &&
        !!comment.loc &&
        (comment.loc.end.line < first.loc.start.line - 1 ||
          /^!|@(license|flow|jsx|jest-|vitest-)/.test(comment.value));
      const headerLength = (first.leadingComments ?? []).findLastIndex(isHeader) + 1;
      if (headerLength) statements[0].leadingComments = first.leadingComments!.splice(0, headerLength);
      const functions = dispatcherStatements(t, prelude);
      for (const each of functions) dispatchers.add(each);
      program.body = [...statements, ...program.body, ...functions];
      try {
        crawl(file);
      } catch (error) {
        throw error instanceof RangeError ? stackExhausted(analysis, locate, error) : error;
      }
    },
  };
}

/** Babel parses a CommonJS file as a module unless it is told otherwise, so `sourceType` cannot be believed. */
function moduleSystem({ ast, opts }: BabelFile, analysis: Analysis<T.Node>): ModuleSystem {
  if (ast.program.sourceType !== "module" && analysis.system !== "module") {
    return opts.sourceType === "unambiguous" && !analysis.system
      ? systemOfFile(opts, "commonjs")
      : "commonjs";
  }
  if (analysis.system === "module") return "module";
  return systemOfExtension(opts.filename ?? "") ?? analysis.system ?? systemOfFile(opts, "module");
}

function systemOfFile({ filename, caller }: TransformOptions, unnamed: ModuleSystem): ModuleSystem {
  if (!filename) return unnamed;
  // A bundler takes `import` in any file, and may not take `require`.
  return systemOfExtension(filename) ?? (caller?.supportsStaticESM ? unnamed : systemOfPackage(filename));
}

/** Istanbul would count each guard as a branch of the user's. */
function measuresCoverage({ plugins }: TransformOptions): boolean {
  return !!plugins?.some((each) => /istanbul/.test(String((each as { key?: unknown }).key)));
}
