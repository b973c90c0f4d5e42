// electron-vite leaves a package's dependencies out of its bundles, and a sandboxed preload script can require none.
import { RUNTIME } from "../../compiler";
import type { ResolvedConfig } from "./vite-types";

export function bundleRuntimeIntoPreload({ plugins, build: { rollupOptions } }: ResolvedConfig): void {
  const external = rollupOptions?.external;
  if (!Array.isArray(external) || !plugins.some(({ name }) => name.startsWith("vite:electron-preload")))
    return;
  const rules = external as (string | RegExp)[];
  rollupOptions!.external = (id: string) =>
    id.split("/")[0] !== RUNTIME &&
    rules.some((rule) => (typeof rule === "string" ? rule === id : rule.test(id)));
}
