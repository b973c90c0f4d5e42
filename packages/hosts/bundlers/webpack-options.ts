import type { Surroundings } from "../../compiler";
import type { Language } from "../../syntax";
import type { HostOptions } from "../../system";

/** What the webpack plugin tells its loader. It is plain JSON. */
export interface LoaderOptions {
  readonly given: HostOptions;
  readonly surroundings: Surroundings;
  readonly language: Language;
  /** Under `noParse`, webpack would leave a `require` of ours in the bundle. */
  readonly isScript: boolean;
}

/** The plugin puts its `Modules` on the loader's context under this key. */
export const MODULES = Symbol.for("symops.modules");
