// Wrangler bundles with esbuild, and takes no plugins for it.
import type * as Esbuild from "esbuild";
import esbuildPlugin from "../bundlers/esbuild.js";

export function around(esbuild: typeof Esbuild): object {
  const withOurs = (options: Esbuild.BuildOptions): Esbuild.BuildOptions => ({
    ...options,
    plugins: [esbuildPlugin(), ...(options.plugins ?? [])],
  });
  return {
    ...esbuild,
    build: (options: Esbuild.BuildOptions) => esbuild.build(withOurs(options)),
    context: (options: Esbuild.BuildOptions) => esbuild.context(withOurs(options)),
  };
}
