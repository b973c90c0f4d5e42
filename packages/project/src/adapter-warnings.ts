import type TS from "typescript";
import { formatWarning, placeIn } from "../../compiler/src";
import { adapterWarnings, type Checked } from "../../type-view/src";
import type { ProjectViews } from "./ProjectViews";
import type { View } from "./view-files";

const warned = new WeakSet<View>();

/** Prints once for each version of a file. As diagnostics these would fail the build, whatever their category. */
export function printAdapterWarnings(
  views: ProjectViews,
  fileName: string,
  check: () => Checked<TS.Node, TS.Type>,
): void {
  const view = views.get(fileName);
  if (!view || !views.reachedByOverloads.has(fileName) || warned.has(view)) return;
  warned.add(view);
  for (const { start, message } of adapterWarnings(view, check))
    console.warn(formatWarning(placeIn(fileName, view.source, start), message));
}
