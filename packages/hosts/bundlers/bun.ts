// `bun --preload symops/bun`, and the plugin for `Bun.build`.
import { SymopsError } from "../../compiler";
import { isUserFile, type Source } from "../../syntax";
import { checkVersion, readText, systemOfPackage } from "../../system";
import { type DataHooks, loadDataApart } from "./bun-data";
import { constantsIn } from "./constants";
import { Modules } from "./Modules";
import type { BundlerOptions } from "./options";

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
  const compiled = modules.compile(readText(file), source, console.warn);
  return compiled && { contents: compiled.code, loader: language === "js" ? "jsx" : language };
}

/** The plugin for `Bun.build`. */
function symops(options?: BundlerOptions): { name: string; setup(build: object): void } {
  const modules = new Modules(options);
  return {
    name: "symops",
    setup(build: Builder) {
      modules.learn({ constants: constantsIn(build.config?.define), isBundled: !!build.config });
      loadDataApart(build);
      build.onLoad(OWN_SCRIPTS, (module) => load(module, modules));
      modules.start(process.cwd());
      modules.types?.check();
    },
  };
}

if (typeof Bun === "undefined")
  throw new SymopsError("symops/bun runs in Bun. In Node, use symops/register.");
checkVersion("bun", Bun.version);
// Our own files are loaded on demand, and a linked copy passes the filter. So the test for them has to be loaded first.
isUserFile(__filename);
Bun.plugin(symops());

export = symops;
