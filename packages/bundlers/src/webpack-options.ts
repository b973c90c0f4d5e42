import type { Settings } from "../../compiler/src";
import type { Language } from "../../transform/src";

/** What the webpack plugin tells its loader. It is plain JSON. */
export interface LoaderOptions extends Settings {
  readonly language: Language;
  readonly hasTypes: boolean;
}

/** The plugin puts itself on the loader's context under this key, with the types that it has loaded. */
export const SELECTION = Symbol.for("symops.selection");
