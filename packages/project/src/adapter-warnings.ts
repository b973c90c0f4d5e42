import type TS from "typescript";
import { formatWarning, placeIn } from "../../compiler/src";
import { adapterWarnings, type Checked } from "../../type-view/src";
import type { ProjectViews } from "./ProjectViews";
import type { View } from "./view-files";

const warned = new WeakSet<View>();

/**
 * Prints once for each version of a file. As diagnostics these would fail the build, whatever their category.
 * Returns whether it has printed any.
 */
export function printAdapterWarnings(
  views: ProjectViews,
  fileName: string,
  check: () => Checked<TS.Node, TS.Type>,
): boolean {
  const view = views.get(fileName);
  if (!view || !views.reachedByOverloads.has(fileName) || warned.has(view)) return false;
  warned.add(view);
  const warnings = adapterWarnings(view, check);
  for (const { start, message } of warnings)
    console.warn(formatWarning(placeIn(fileName, view.source, start), message));
  return warnings.length > 0;
}
