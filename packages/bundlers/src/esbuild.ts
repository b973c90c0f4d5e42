import type { BuildOptions, OnLoadArgs, OnLoadResult, PluginBuild } from "esbuild";
import { pathToFileURL } from "node:url";
import { systemOfPackage } from "../../environment/src";
import { type Language, languageOf, SourceError } from "../../transform/src";
import { Host } from "./Host";
import type { BundlerOptions } from "./options";

const LANGUAGES: Partial<Record<string, Language>> = { js: "js", jsx: "js", ts: "ts", tsx: "tsx" };

/** The esbuild plugin. */
function symops(options?: BundlerOptions): { name: string; setup(build: object): void | Promise<void> } {
  const host = new Host("symops/esbuild", options, (file, context) => {
    const { build } = context.getNativeBuildContext!() as { build: PluginBuild };
    const { format, platform } = build.initialOptions;
    const isModule = systemOfPackage(file) === "module";
    // An `import` would make a sloppy file strict, and an ES module cannot `require` an external package.
    const emitsModule = format ? format === "esm" : platform === "neutral";
    return { system: emitsModule ? "module" : "commonjs", isModule, url: pathToFileURL(file).href };
  });

  function setup(build: PluginBuild): void | Promise<void> {
    const plugin = host.unplugin.createEsbuildPlugin(() => ({
      ...host.scripts("symops", (file) => languageUnder(build.initialOptions, file)),
      esbuild: { loader: "default" },
    }))(undefined);
    return plugin.setup({
      ...build,
      onLoad: (filter, load) =>
        build.onLoad({ ...filter, namespace: "file" }, (args) => loadCode(args, load)),
    });
  }
  return { name: "symops", setup };
}

/** esbuild takes the loader of the longest extension that has one. */
function languageUnder({ loader = {} }: BuildOptions, file: string): Language | undefined {
  const [extension] = Object.keys(loader)
    .filter((each) => file.endsWith(each))
    .sort((a, b) => b.length - a.length);
  return extension ? LANGUAGES[loader[extension]] : languageOf(file);
}

async function loadCode(
  args: OnLoadArgs,
  load: Parameters<PluginBuild["onLoad"]>[1],
): Promise<OnLoadResult | null | undefined> {
  // `with { type: "text" }` imports a script as data.
  if (args.with?.type) return undefined;
  try {
    return await load(args);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { reason, loc, lineText } = error;
    const column = Buffer.byteLength(lineText.slice(0, loc.column));
    return { errors: [{ text: reason, location: { ...loc, column, lineText } }], watchFiles: [args.path] };
  }
}

export = symops;
