import type { Compiler } from "webpack";
import { checkVersion, Refusal } from "../../environment/src";
import type { BundlerOptions } from "./options";
import { Selection } from "./Selection";
import { applyTo } from "./webpack-hooks";

/** The Rspack plugin. */
function symops(options?: BundlerOptions): { apply(compiler: object): void } {
  const selection = new Selection(options);
  return {
    apply(compiler: Compiler) {
      const { rspackVersion } = compiler.webpack as { rspackVersion?: string };
      if (!rspackVersion) throw new Refusal("symops/rspack is for Rspack. With webpack, use symops/webpack.");
      checkVersion("@rspack/core", rspackVersion);
      applyTo(compiler, selection);
    },
  };
}

export = symops;
