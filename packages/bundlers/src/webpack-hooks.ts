import { createHash } from "node:crypto";
import { normalize } from "node:path";
import { promisify } from "node:util";
import type { Compiler, NormalModule, RuleSetRule } from "webpack";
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
  compiler.hooks.beforeRun.tapPromise("symops", async () => {
    await selection.start(compiler.context);
    selection.types?.check();
  });
  // A failure here would end the watching, so it is left to each module to report.
  compiler.hooks.watchRun.tapPromise("symops", () => selection.start(compiler.context));
  compiler.hooks.watchClose.tap("symops", () => selection.stop());
  if (!selection.typesOption) return;

  const isStale = ({ buildInfo, resource }: NormalModule): boolean =>
    buildInfo?.symopsTypes !== undefined &&
    !selection.types!.isCurrent(splitId(resource).file, buildInfo.symopsTypes);
  compiler.hooks.compilation.tap("symops", (compilation) => {
    const { loader, needBuild } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    loader.tap("symops", (context) => void Object.assign(context, { [SELECTION]: selection }));
    needBuild?.tap("symops", (module) => isStale(module) || undefined);
    compilation.hooks.afterSeal.tap("symops", () => {
      if (compiler.watchMode)
        compilation.fileDependencies.addAll(selection.filesToWatch().map((file) => normalize(file)));
    });
  });
  // Rspack has no `needBuild`, and asks nobody before it takes a module from its cache.
  if (!("rspack" in compiler)) return;
  compiler.hooks.finishMake.tapPromise("symops", async (compilation) => {
    const stale = ([...compilation.modules] as NormalModule[]).filter(isStale);
    await Promise.all(stale.map((module) => promisify(compilation.rebuildModule).call(compilation, module)));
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
