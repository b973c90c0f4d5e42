// vanilla-extract runs `.css.ts` files in a Vite of its own. By default it takes only one plugin there, chosen by name.
import { findModule } from "../../system";

const ADMITTED = "vite-tsconfig-paths";

interface Named {
  readonly name: string;
}

/**
 * Where vanilla-extract is installed, the plugin is also a list, which Vite flattens. The second in it has the name
 * that is admitted, and applies only in that inner Vite, and only if the plugin itself has been left out.
 */
export function withStandIn(plugin: Named, create: (name: string) => Named): Named {
  if (!findModule("@vanilla-extract/vite-plugin/package.json", [process.cwd()])) return plugin;
  const apply = ({ plugins = [] }: { plugins?: unknown[] }): boolean => {
    const names = plugins.flat(Infinity).map((each) => (each as Named | undefined)?.name);
    return names.includes("vanilla-extract-transform") && !names.includes(plugin.name);
  };
  return Object.assign([plugin, { ...create(ADMITTED), apply }], plugin);
}
