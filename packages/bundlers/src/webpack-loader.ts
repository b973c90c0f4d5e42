import type { LoaderContext } from "webpack";
import { compile, type Source } from "../../transform/src";
import { handOn, type InputMap, warnThrough } from "./loaders";
import type { Selection } from "./Selection";
import { type LoaderOptions, SELECTION } from "./webpack-options";

type Context = LoaderContext<LoaderOptions>;

/** The loader that the webpack plugin adds to the modules that it selects. */
function loader(this: Context, content: Buffer, inputMap?: InputMap): void {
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
  const warn = warnThrough(this);
  // A loader that runs in a worker thread has no plugin beside it, and so no types.
  const selection = hasTypes ? (this as { [SELECTION]?: Selection })[SELECTION] : undefined;
  if (selection) this._module!.buildInfo!.symopsTypes = selection.types!.keyOf(source.file);
  const compiled = selection
    ? selection.compile(content.toString(), source, warn)
    : compile(content.toString(), source, settings, warn);
  handOn(this.callback, compiled, content, inputMap);
}

/** Takes bytes, so that an asset passes through unchanged. */
loader.raw = true;

export = loader;
