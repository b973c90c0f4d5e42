import type { ResolvedOptions } from "../../compiler/src";
import type { Language } from "../../transform/src";

/** What the webpack plugin tells its loader. It is plain JSON. */
export interface LoaderOptions extends ResolvedOptions {
  readonly language: Language;
}
