import type { Compiler } from "webpack";
import { checkVersion } from "../../system";
import { Modules } from "./Modules";
import type { BundlerOptions } from "./options";
import { applyTo } from "./webpack-hooks";

/** The webpack plugin. */
function symops(options?: BundlerOptions): { apply(compiler: object): void } {
  const modules = new Modules(options);
  return {
    apply(compiler: Compiler) {
      // `compiler.webpack` came with 5.1.
      checkVersion("webpack", compiler.webpack?.version ?? "5.0 or older");
      applyTo(compiler, modules);
    },
  };
}

export = symops;
