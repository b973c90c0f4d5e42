import type { LoaderContext } from "webpack";
import { composeMaps, compile, type Source } from "../../transform/src";
import type { Selection } from "./Selection";
import { type LoaderOptions, SELECTION } from "./webpack-options";

type Context = LoaderContext<LoaderOptions>;
type SourceMap = Parameters<Context["callback"]>[2];

/** The loader that the webpack plugin adds to the modules that it selects. */
function loader(this: Context, content: Buffer, inputMap?: SourceMap): void {
  const type = this._module?.type ?? "javascript/auto";
  // A script can be an asset too, and is then copied as it is.
  if (!type.startsWith("javascript/")) return this.callback(null, content, inputMap);

  const { language, hasTypes, ...settings } = this.getOptions();
  const source: Source = {
    file: this.resourcePath,
    language,
    // An `import` would make a sloppy file strict.
    system: "commonjs",
    isModule: type === "javascript/esm",
  };
  const warn = (message: string): void => this.emitWarning(Object.assign(new Error(message), { stack: "" }));
  // A loader that runs in a worker thread has no plugin beside it, and so no types.
  const selection = hasTypes ? (this as { [SELECTION]?: Selection })[SELECTION] : undefined;
  const compiled = selection
    ? selection.compile(content.toString(), source, warn)
    : compile(content.toString(), source, settings, warn);
  if (selection) this._module!.buildInfo!.symopsTypes = selection.types!.keyOf(source.file);
  if (!compiled) return this.callback(null, content, inputMap);
  // webpack leaves it to each loader to take in the map of the loader before.
  const earlier = typeof inputMap === "string" ? (JSON.parse(inputMap) as { mappings: string }) : inputMap;
  const map = earlier?.mappings ? composeMaps(compiled.map, earlier) : compiled.map;
  this.callback(null, compiled.code, map as SourceMap);
}

/** Takes bytes, so that an asset passes through unchanged. */
loader.raw = true;

export = loader;
