import type { BuildOptions, OnLoadArgs, OnLoadResult, PluginBuild } from "esbuild";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { SymopsError } from "../../compiler";
import { type Language, languageOf, type Source, SourceError, withInlineMap } from "../../syntax";
import { checkVersion, readText, systemOfPackage } from "../../system";
import { constantsIn } from "./constants";
import { checkTsup } from "./declarations";
import { type Finish, loadLast } from "./esbuild-order";
import { Modules } from "./Modules";
import type { BundlerOptions } from "./options";
import { isDataQuery } from "./stages";

const LANGUAGES: Partial<Record<string, Language>> = { js: "js", jsx: "js", ts: "ts", tsx: "tsx" };

/** The esbuild plugin. */
function symops(options?: BundlerOptions): { name: string; setup(build: object): void } {
  const modules = new Modules(options);
  checkTsup();
  const plugin = {
    name: "symops",
    setup(build: PluginBuild) {
      if ("config" in build)
        throw new SymopsError("symops/esbuild is for esbuild. In Bun.build, use symops/bun.");
      checkVersion("esbuild", build.esbuild.version);
      const { define, bundle } = build.initialOptions;
      modules.learn({ constants: constantsIn(define), isBundled: !!bundle });
      // esbuild does not say whether it watches. One module of each build names the files for all.
      let isFirst = true;
      build.onStart(() => {
        isFirst = true;
        modules.start(build.initialOptions.absWorkingDir ?? process.cwd());
      });
      const finish: Finish = (args, loaded) => {
        const ours = load(args, loaded, build.initialOptions, modules);
        if (!ours) return loaded;
        const watchFiles = [
          ...(loaded?.watchFiles ?? []),
          args.path,
          ...(isFirst ? modules.filesToWatch() : []),
        ];
        isFirst = false;
        const warnings = [...(loaded?.warnings ?? []), ...(ours.warnings ?? [])];
        return { pluginName: loaded ? undefined : plugin.name, ...loaded, ...ours, warnings, watchFiles };
      };
      loadLast(build, plugin, finish, (file) => wouldChange(file, build.initialOptions, modules));
      // It came with 0.17.7.
      build.onDispose?.(() => modules.stop());
    },
  };
  return plugin;
}

function wouldChange(file: string, build: BuildOptions, modules: Modules): boolean {
  const language = languageUnder(build, file);
  if (!language || !existsSync(file) || !modules.includes(file)) return false;
  try {
    return !!modules.compile(readText(file), describe(build, file, language), () => {});
  } catch (error) {
    // The other plugin reads some dialect, which may well have operators.
    if (error instanceof SourceError) return true;
    throw error;
  }
}

/** Rewrites what another plugin has `loaded`, or else the file. Gives no contents if they do not change. */
function load(
  args: OnLoadArgs,
  loaded: OnLoadResult | undefined,
  build: BuildOptions,
  modules: Modules,
): OnLoadResult | undefined {
  const file = args.path;
  const given = loaded?.contents;
  const loader = given === undefined ? "default" : (loaded!.loader ?? "js");
  const language = loader === "default" ? languageUnder(build, file) : LANGUAGES[loader];
  // `with { type: "text" }` imports a script as data.
  const isData = !!args.with?.type || isDataQuery(args.suffix);
  if (!language || isData || loaded?.errors?.length || !modules.includes(file)) return undefined;
  if (given === undefined && !existsSync(file)) return undefined;

  const code = given === undefined ? readText(file) : Buffer.from(given).toString();
  try {
    const warnings: { text: string }[] = [];
    const compiled = modules.compile(code, describe(build, file, language), (text) =>
      warnings.push({ text }),
    );
    return compiled ? { contents: withInlineMap(compiled), loader, warnings } : { warnings };
  } catch (error) {
    // esbuild would forget what to watch if this threw.
    if (!(error instanceof SourceError))
      return { errors: [{ text: (error as Error).message, detail: error }] };
    const { reason, loc, lineText } = error;
    const column = Buffer.byteLength(lineText.slice(0, loc.column));
    return { errors: [{ text: reason, location: { ...loc, column, lineText } }] };
  }
}

function describe({ format, platform }: BuildOptions, file: string, language: Language): Source {
  // An `import` would make a sloppy file strict, and an ES module cannot `require` an external package.
  const emitsModule = format ? format === "esm" : platform === "neutral";
  return {
    file,
    language,
    system: emitsModule ? "module" : "commonjs",
    isModule: systemOfPackage(file) === "module",
    url: pathToFileURL(file).href,
  };
}

/** esbuild takes the loader of the longest extension that has one. */
function languageUnder({ loader = {} }: BuildOptions, file: string): Language | undefined {
  const [extension] = Object.keys(loader)
    .filter((each) => file.endsWith(each))
    .sort((a, b) => b.length - a.length);
  return extension ? LANGUAGES[loader[extension]] : languageOf(file);
}

export = symops;
