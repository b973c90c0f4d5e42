import { createHash } from "node:crypto";
import { normalize } from "node:path";
import type { Compiler, RuleSetRule } from "webpack";
import { BUILD } from "../../environment/src";
import { splitId } from "../../transform/src";
import { constantsIn } from "./constants";
import type { Selection, Stage } from "./Selection";
import { type LoaderOptions, SELECTION } from "./webpack-options";

/** Adds our loader to a compiler of webpack's, or of Rspack's, which has much the same interface. */
export function applyTo(compiler: Compiler, selection: Selection): void {
  const definers = compiler.options.plugins.filter(
    (plugin) => plugin instanceof compiler.webpack.DefinePlugin,
  );
  selection.learn({ constants: definers.flatMap(({ definitions }) => constantsIn(definitions)) });
  followTypes(compiler, selection);
  compiler.options.module.rules.unshift(ruleAt("embedded", selection), ruleAt("script", selection));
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
    // Rspack has no such hook, so there the loader names the files that each module's types come from.
    if (!needBuild) return;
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
