import type { Compiler } from "webpack";
import { SymopsError } from "../../compiler";
import { checkVersion } from "../../system";
import { Modules } from "./Modules";
import type { BundlerOptions } from "./options";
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
