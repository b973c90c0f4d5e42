import type { BuildOptions, OnLoadArgs, OnLoadResult, PluginBuild } from "esbuild";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { checkVersion, SymopsError, systemOfPackage, withInlineMap } from "../../environment/src";
import { type Language, languageOf, type Source, SourceError } from "../../transform/src";
import { constantsIn } from "./constants";
import type { BundlerOptions } from "./options";
import { isDataQuery, Modules } from "./Modules";

const LANGUAGES: Partial<Record<string, Language>> = { js: "js", jsx: "js", ts: "ts", tsx: "tsx" };

/** The esbuild plugin. */
function symops(options?: BundlerOptions): { name: string; setup(build: object): void | Promise<void> } {
  const modules = new Modules(options);
  return {
    name: "symops",
    setup(build: PluginBuild) {
      if ("config" in build)
        throw new SymopsError("symops/esbuild is for esbuild. In Bun.build, use symops/bun.");
      checkVersion("esbuild", build.esbuild.version);
      modules.learn({ constants: constantsIn(build.initialOptions.define) });
      // esbuild does not say whether it watches. One module of each build names the files for all.
      let isFirst = true;
      build.onStart(() => {
        isFirst = true;
        return modules.start(build.initialOptions.absWorkingDir ?? process.cwd());
      });
      build.onLoad({ filter: /./, namespace: "file" }, async (args) => {
        const loaded = await load(args, build.initialOptions, modules);
        if (!loaded) return undefined;
        const watchFiles = [args.path, ...(isFirst ? modules.filesToWatch() : [])];
        isFirst = false;
        return { ...loaded, watchFiles };
      });
      // It came with 0.17.7.
      build.onDispose?.(() => modules.stop());
    },
  };
}

/** Gives no contents for a file that does not change, which leaves it to later plugins. */
async function load(
  args: OnLoadArgs,
  build: BuildOptions,
  modules: Modules,
): Promise<OnLoadResult | undefined> {
  const file = args.path;
  const language = languageUnder(build, file);
  // `with { type: "text" }` imports a script as data.
  const isData = !!args.with?.type || isDataQuery(args.suffix);
  if (!language || isData || !modules.includes(file)) return undefined;
  // An earlier plugin may have resolved an import to a path that a later one loads.
  if (!existsSync(file)) return undefined;

  const code = await readFile(file, "utf8");
  try {
    const warnings: { text: string }[] = [];
    const compiled = modules.compile(code, describe(build, file, language), (text) =>
      warnings.push({ text }),
    );
    return compiled ? { contents: withInlineMap(compiled), loader: "default", warnings } : { warnings };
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
