import type { BabelFile } from "@babel/core";

type Recorder = (this: Record<string, unknown[]>, path: unknown) => void;

/** The methods of Babel's bindings that record a use, and the lists that they keep. */
const RECORDERS = { reference: "referencePaths", reassign: "constantViolations" };

/**
 * Rebuilds Babel's scopes, so that other plugins know the names that were added.
 *
 * A binding searches all its uses before it records another, which is quadratic for a temporary or an
 * import that every line of a file names. A crawl meets each use once, so the search is spared while it runs.
 */
export function crawl({ path, scope }: BabelFile): void {
  scope.registerDeclaration(path.get("body")[0]);
  const [sample] = Object.values(scope.bindings);
  if (!sample) return scope.crawl();

  const binding = Object.getPrototypeOf(sample) as Record<string, Recorder>;
  const originals: Record<string, Recorder> = {};
  for (const [method, list] of Object.entries(RECORDERS)) {
    const record = (originals[method] = binding[method]);
    binding[method] = function (use) {
      const uses = this[list];
      if (uses.length < 100) return record.call(this, use);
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
