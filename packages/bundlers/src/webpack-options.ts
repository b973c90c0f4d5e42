import type { Settings } from "../../compiler/src";
import type { Language } from "../../transform/src";

/** What the webpack plugin tells its loader. It is plain JSON. */
export interface LoaderOptions extends Settings {
  readonly language: Language;
}
