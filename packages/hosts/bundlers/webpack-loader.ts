import { normalize } from "node:path";
import type { LoaderContext } from "webpack";
import { compile, type Source } from "../../syntax";
import { configPathsFor, optionsFor, statsOf } from "../../system";
import { handOn, type InputMap, warnThrough } from "./loaders";
import type { Modules } from "./Modules";
import { type LoaderOptions, MODULES } from "./webpack-options";

type WebpackContext = LoaderContext<LoaderOptions>;

/** The loader that the webpack plugin adds to the modules that it selects. */
function loader(this: WebpackContext, content: Buffer, inputMap?: InputMap): void {
  const type = this._module?.type ?? "javascript/auto";
  // A script can be an asset too, and is then copied as it is.
  if (!type.startsWith("javascript/")) return this.callback(null, content, inputMap);

  const { language, isScript, given, surroundings } = this.getOptions();
  const source: Source = {
    file: this.resourcePath,
    language,
    isScript,
    // An `import` would make a sloppy file strict.
    system: "commonjs",
    isModule: type === "javascript/esm",
  };
  const warn = warnThrough(this);
  const modules = (this as { [MODULES]?: Modules })[MODULES];
  // A loader that runs in a worker thread has no plugin beside it. It has no types, names its configs
  // itself, and cannot learn what later loaders do.
  if (modules) this._module!.buildInfo!.symops = modules.cacheKeyOf(source.file);
  else
    for (const path of configPathsFor([source.file]))
      this[statsOf(path) ? "addDependency" : "addMissingDependency"](normalize(path));
  const compiled = modules
    ? modules.compile(content.toString(), source, warn)
    : compile(
        content.toString(),
        source,
        { ...optionsFor(source.file, given), ...surroundings, hasOtherTransformer: true },
        warn,
      );
  handOn(this.callback, compiled, content, inputMap);
}

/** Takes bytes, so that an asset passes through unchanged. */
loader.raw = true;

export = loader;
