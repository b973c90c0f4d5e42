import { VERSION } from "../../environment/src";
import { type Describe, Host } from "./Host";
import type { BundlerOptions } from "./options";

const describe: Describe = (_file, context) => {
  const host = context.getNativeBuildContext?.();
  const type = (host?.framework === "webpack" && host.loaderContext?._module?.type) || "javascript/auto";
  // A script can be an asset too, and is then copied as it is.
  if (!type.startsWith("javascript/")) return undefined;
  // An `import` would make a sloppy file strict.
  return { system: "commonjs", isModule: type === "javascript/esm" };
};

/** The webpack plugin. */
function symops(options?: BundlerOptions): { apply(compiler: object): void } {
  const host = new Host("symops/webpack", options, describe);
  // The name becomes part of each module's identifier, which is its key in the persistent cache.
  const name = ["symops", VERSION, ...Object.values(host.options)].join("-");
  return host.unplugin.createWebpackPlugin(() => [host.scripts(name), host.embedded(name)])(undefined);
}

export = symops;
