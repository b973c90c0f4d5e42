// `bun --preload symops/bun`, and the plugin for `Bun.build`.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { checkVersion, optionsInManifest, SymopsError, systemOfPackage } from "../../system";
import type { Source } from "../../syntax/transform";
import { type DataHooks, loadDataApart } from "./bun-data";
import { constantsIn } from "./constants";
import type { BundlerOptions } from "./options";
import { Modules } from "./Modules";

interface Module {
  readonly path: string;
  readonly suffix?: string;
}

/** Nothing leaves the file to Bun, or to a later plugin. */
type Loaded = { contents: string; loader: string } | undefined;

/** The part of Bun's interface for plugins that is used here. */
type Builder = DataHooks & {
  readonly config?: { define?: object };
  onLoad(modules: typeof OWN_SCRIPTS, load: (module: Module) => Loaded): void;
};

declare const Bun: { version: string; plugin(plugin: object): unknown } | undefined;

/** The filter spares installed packages a call, and keeps the plugin from meeting the modules that it loads itself. */
const OWN_SCRIPTS = { filter: /^(?!.*[\\/]node_modules[\\/]).*\.[cm]?[jt]sx?$/, namespace: "file" };

/** Bun takes no source map from a plugin. Each statement stays on its line. */
function load({ path: file, suffix = "" }: Module, modules: Modules): Loaded {
  const language = modules.languageAt("script", file, suffix);
  if (!language) return undefined;
  const source: Source = { file, language, system: "module", isModule: systemOfPackage(file) === "module" };
  const compiled = modules.compile(readFileSync(file, "utf8"), source, console.warn);
  return compiled && { contents: compiled.code, loader: language === "js" ? "jsx" : language };
}

/** The plugin for `Bun.build`. */
function symops(options?: BundlerOptions): { name: string; setup(build: object): Promise<void> } {
  const modules = new Modules(options);
  return {
    name: "symops",
    setup(build: Builder) {
      modules.learn({ constants: constantsIn(build.config?.define), isBundled: !!build.config });
      loadDataApart(build);
      build.onLoad(OWN_SCRIPTS, (module) => load(module, modules));
      return modules.start(process.cwd()).then(() => modules.types?.check());
    },
  };
}

if (typeof Bun === "undefined")
  throw new SymopsError("symops/bun runs in Bun. In Node, use symops/register.");
checkVersion("bun", Bun.version);
Bun.plugin({
  name: "symops",
  setup(build: Builder) {
    loadDataApart(build);
    build.onLoad(OWN_SCRIPTS, (module) => {
      const modules = new Modules(optionsInManifest(dirname(module.path)));
      modules.learn({ isBundled: false });
      return load(module, modules);
    });
  },
});

export = symops;
