import type { Compiler } from "webpack";
import { checkVersion, SymopsError } from "../../system";
import type { BundlerOptions } from "./options";
import { Modules } from "./Modules";
import { applyTo } from "./webpack-hooks";

/** The Rspack plugin. */
function symops(options?: BundlerOptions): { apply(compiler: object): void } {
  const modules = new Modules(options);
  return {
    apply(compiler: Compiler) {
      const { rspackVersion } = compiler.webpack as { rspackVersion?: string };
      if (!rspackVersion)
        throw new SymopsError("symops/rspack is for Rspack. With webpack, use symops/webpack.");
      checkVersion("@rspack/core", rspackVersion);
      applyTo(compiler, modules);
    },
  };
}

export = symops;
