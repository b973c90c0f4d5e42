import { createHash } from "node:crypto";
import { normalize } from "node:path";
import type { Compiler, RuleSetRule } from "webpack";
import { BUILD, checkVersion } from "../../environment/src";
import { splitId } from "../../transform/src";
import { constantsIn } from "./constants";
import type { BundlerOptions } from "./options";
import { Selection, type Stage } from "./Selection";
import { type LoaderOptions, SELECTION } from "./webpack-options";

/** The webpack plugin. */
function symops(options?: BundlerOptions): { apply(compiler: object): void } {
  const selection = new Selection(options);
  return {
    apply(compiler: Compiler) {
      // `compiler.webpack` came with 5.1.
      checkVersion("webpack", compiler.webpack?.version ?? "5.0 or older");
      const definers = compiler.options.plugins.filter(
        (plugin) => plugin instanceof compiler.webpack.DefinePlugin,
      );
      selection.learn({ constants: definers.flatMap(({ definitions }) => constantsIn(definitions)) });
      followTypes(compiler, selection);
      compiler.options.module.rules.unshift(ruleAt("embedded", selection), ruleAt("script", selection));
    },
  };
}

/** Builds a module again, in watch mode or from the persistent cache, when its operands' types have changed. */
function followTypes(compiler: Compiler, selection: Selection): void {
  const start = (): Promise<void> => selection.start(compiler.context);
  compiler.hooks.beforeRun.tapPromise("symops", start);
  compiler.hooks.watchRun.tapPromise("symops", start);
  compiler.hooks.compilation.tap("symops", (compilation) => {
    const { types } = selection;
    if (!types) return;
    const { loader, needBuild } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    loader.tap("symops", (context) => void Object.assign(context, { [SELECTION]: selection }));
    needBuild.tap("symops", ({ buildInfo, resource }) => {
      const key: unknown = buildInfo!.symopsTypes;
      return (key !== undefined && key !== types.keyOf(splitId(resource).file)) || undefined;
    });
    compilation.hooks.afterSeal.tap("symops", () =>
      compilation.fileDependencies.addAll(types.inputs.map((file) => normalize(file))),
    );
  });
}

function ruleAt(stage: Stage, selection: Selection): RuleSetRule {
  return {
    enforce: stage === "script" ? "pre" : "post",
    use({ resource, resourceQuery }) {
      const language = resource && selection.languageAt(stage, resource, resourceQuery ?? "");
      if (!language) return [];
      const options: LoaderOptions = { ...selection.options, language, hasTypes: !!selection.types };
      // This becomes part of the module's identifier, which is its key in the persistent cache.
      const ident = `symops-${createHash("sha256")
        .update(JSON.stringify([BUILD, options]))
        .digest("hex")
        .slice(0, 12)}`;
      return [{ loader: require.resolve("./webpack-loader.js"), options, ident }];
    },
  };
}

export = symops;
