import type { LoaderContext } from "webpack";
import type { InputMap } from "./loaders";
import type { Modules } from "./Modules";
import { MODULES } from "./webpack-options";

/** Runs after every other loader, and takes back the stamps of the classes that one of those has changed. */
function loader(
  this: LoaderContext<object> & { [MODULES]?: Modules },
  content: Buffer,
  inputMap?: InputMap,
): void {
  const text = content.toString();
  const checked = this[MODULES]?.checkStamps(text, this.resourcePath) ?? text;
  this.callback(null, checked === text ? content : checked, inputMap);
}

/** Takes bytes, so that an asset passes through unchanged. */
loader.raw = true;

export = loader;
