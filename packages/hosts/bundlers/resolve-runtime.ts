import { join } from "node:path";
import type { Plugin } from "rollup";
import { INTERNAL, remember, RUNTIME } from "../../compiler";
import { isInside, isUserFile } from "../../syntax";

const OURS = new RegExp(`^${RUNTIME}(/|$)`);

/**
 * A bundle that leaves `symops` out leaves `symops/internal` out too. And a linked package gets the runtime of the
 * symops that compiles it, so it need not have one installed. Vite's `resolve.dedupe` would force that copy on
 * installed libraries too, which were compiled for their own.
 *
 * `isLeftOut` keeps the bundler's answer for each of Vite's environments, since nearly every file asks.
 */
export function resolveRuntime(
  root: () => string,
  isLeftOut: Map<unknown, Promise<boolean>>,
): Plugin["resolveId"] {
  return {
    order: "pre",
    filter: { id: OURS },
    async handler(id, importer, given) {
      if (!OURS.test(id) || !importer || !isUserFile(importer)) return null;
      const options = { ...given, skipSelf: true };
      const ask = async (): Promise<boolean> => !!(await this.resolve(RUNTIME, importer, options))?.external;
      const environment =
        (this as { environment?: { name: string } }).environment?.name ?? (given as { ssr?: boolean }).ssr;
      if (id === INTERNAL && (await remember(isLeftOut, environment, ask))) return { id, external: true };
      return isInside(root(), importer) ? null : this.resolve(id, join(root(), "index.html"), options);
    },
  };
}
