// All that the plugin uses of Babel beyond its declared API, and the one change that it makes to Babel's objects.
import type { BabelFile, TransformOptions } from "@babel/core";
import { checkAssumptions, hasMethods } from "../../system";

type Recorder = (this: Record<string, unknown[]>, path: unknown) => void;

/** The methods of Babel's bindings that record a use, and the lists that they keep. */
const RECORDERS = { reference: "referencePaths", reassign: "constantViolations" };

/**
 * Rebuilds Babel's scopes, so that other plugins know the names that were added.
 *
 * A binding searches all its uses before it records another, which is quadratic for a temporary or an
 * import that every line of a file names. So while the crawl runs, a set does the searching.
 * Babel's public ways to register a use all go through that search.
 */
export function crawl({ path, scope }: BabelFile, version: string): void {
  scope.registerDeclaration(path.get("body")[0]);
  const [sample] = Object.values(scope.bindings);
  if (!sample) return scope.crawl();

  const binding = Object.getPrototypeOf(sample) as Record<string, Recorder>;
  checkAssumptions("Babel", version, {
    ...hasMethods(binding, "Binding", Object.keys(RECORDERS)),
    "Binding.referencePaths": Array.isArray(sample.referencePaths),
    "Binding.constantViolations": Array.isArray(sample.constantViolations),
  });
  const originals: Record<string, Recorder> = {};
  for (const [method, list] of Object.entries(RECORDERS)) {
    const record = (originals[method] = binding[method]);
    const recorded = new Map<unknown[], Set<unknown>>();
    binding[method] = function (use) {
      const uses = this[list];
      if (uses.length < 100) return record.call(this, use);
      if (!recorded.has(uses)) recorded.set(uses, new Set(uses));
      const known = recorded.get(uses)!;
      // Older releases keep the bindings of inner scopes through a crawl, with the uses that they had.
      if (known.has(use)) return;
      known.add(use);
      this[list] = [];
      record.call(this, use);
      uses.push(...this[list]);
      this[list] = uses;
    };
  }
  try {
    scope.crawl();
  } finally {
    Object.assign(binding, originals);
  }
}

/** The names of the plugins of every pass. Babel keeps a plugin's name or path as its `key`, and later passes as `presets`. */
export function pluginNames({ plugins, presets }: TransformOptions): string[] {
  const own = (plugins ?? []).map((each) => String((each as { key?: unknown }).key));
  return [...own, ...((presets ?? []) as TransformOptions[]).flatMap(pluginNames)];
}
