import { normalize } from "node:path";
import { promisify } from "node:util";
import type { Compiler, NormalModule, RuleSetRule } from "webpack";
import { BUILD } from "../../system";
import { constantsIn } from "./constants";
import type { Modules } from "./Modules";
import type { Stage } from "./stages";
import { type LoaderOptions, MODULES } from "./webpack-options";

/** Adds our loader to a compiler of webpack's, or of Rspack's, which has much the same interface. */
export function applyTo(compiler: Compiler, modules: Modules): void {
  const definers = compiler.options.plugins.filter(
    (plugin) => plugin instanceof compiler.webpack.DefinePlugin,
  );
  modules.learn({ constants: definers.flatMap((plugin) => constantsIn(definitionsOf(plugin))) });
  followChanges(compiler, modules);
  compiler.options.module.rules.unshift(
    {
      enforce: "post",
      test: (resource) => !!modules.languageAt("script", resource, ""),
      loader: require.resolve("./webpack-stamp-loader.js"),
    },
    ...(["embedded", "script"] as const).map((stage) => ruleAt(stage, modules, compiler)),
  );
}

/** Rspack's plugin keeps the arguments of its constructor. */
function definitionsOf(plugin: { definitions?: object; _args?: [object] }): object | undefined {
  return plugin.definitions ?? plugin._args?.[0];
}

function isUnparsed({ options }: Compiler, resource: string): boolean {
  return [options.module.noParse ?? []].flat().some((rule) => {
    if (typeof rule === "string") return resource.startsWith(rule);
    return typeof rule === "function" ? rule(resource) : resource.search(rule) >= 0;
  });
}

/** Builds a module again, in watch mode or from the persistent cache, when its options or its operands' types have changed. */
function followChanges(compiler: Compiler, modules: Modules): void {
  compiler.hooks.beforeRun.tap("symops", () => {
    modules.start(compiler.context);
    modules.types?.check();
  });
  // A failure here would end the watching, so it is left to each module to report.
  compiler.hooks.watchRun.tap("symops", () => modules.start(compiler.context));
  compiler.hooks.watchClose.tap("symops", () => modules.stop());

  const isStale = ({ buildInfo, resource }: NormalModule): boolean =>
    buildInfo?.symops !== undefined && buildInfo.symops !== modules.cacheKeyOf(resource);
  compiler.hooks.compilation.tap("symops", (compilation) => {
    const { loader, needBuild } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    loader.tap("symops", (context) => void Object.assign(context, { [MODULES]: modules }));
    needBuild?.tap("symops", (module) => isStale(module) || undefined);
    compilation.hooks.afterSeal.tap("symops", () => {
      if (compiler.watchMode)
        compilation.fileDependencies.addAll(modules.filesToWatch().map((file) => normalize(file)));
    });
  });
  // Rspack has no `needBuild`, and asks nobody before it takes a module from its cache.
  if (!("rspack" in compiler)) return;
  compiler.hooks.finishMake.tapPromise("symops", async (compilation) => {
    const stale = ([...compilation.modules] as NormalModule[]).filter(isStale);
    await Promise.all(stale.map((module) => promisify(compilation.rebuildModule).call(compilation, module)));
  });
}

function ruleAt(stage: Stage, modules: Modules, compiler: Compiler): RuleSetRule {
  return {
    enforce: stage === "script" ? "pre" : "post",
    use({ resource, resourceQuery }) {
      const language = resource && modules.languageAt(stage, resource, resourceQuery ?? "");
      if (!language) return [];
      const options: LoaderOptions = {
        given: modules.given,
        surroundings: modules.surroundings,
        language,
        isScript: isUnparsed(compiler, resource + (resourceQuery ?? "")),
      };
      // As text, the options are part of the module's request, where a child compiler such as worker-loader's finds
      // them. The request is also the module's key in the persistent cache.
      const query = JSON.stringify({ ...options, build: BUILD }).replace(
        /[!#]/g,
        (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`,
      );
      return [{ loader: `${require.resolve("./webpack-loader.js")}?${query}` }];
    },
  };
}
