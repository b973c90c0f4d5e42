import { createHash } from "node:crypto";
import type { Compiler, RuleSetRule } from "webpack";
import { BUILD, checkVersion } from "../../environment/src";
import { constantsIn } from "./constants";
import type { BundlerOptions } from "./options";
import { Selection, type Stage } from "./Selection";
import type { LoaderOptions } from "./webpack-options";

/** The webpack plugin. */
function symops(options?: BundlerOptions): { apply(compiler: object): void } {
  const selection = new Selection("symops/webpack", options);
  return {
    apply(compiler: Compiler) {
      // `compiler.webpack` came with 5.1.
      checkVersion("webpack", compiler.webpack?.version ?? "5.0 or older");
      const definers = compiler.options.plugins.filter(
        (plugin) => plugin instanceof compiler.webpack.DefinePlugin,
      );
      selection.learn({ constants: definers.flatMap(({ definitions }) => constantsIn(definitions)) });
      compiler.options.module.rules.unshift(ruleAt("embedded", selection), ruleAt("script", selection));
    },
  };
}

function ruleAt(stage: Stage, selection: Selection): RuleSetRule {
  return {
    enforce: stage === "script" ? "pre" : "post",
    use({ resource, resourceQuery }) {
      const language = resource && selection.languageAt(stage, resource, resourceQuery ?? "");
      if (!language) return [];
      const options: LoaderOptions = { ...selection.options, language };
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
