import type TS from "typescript";
import { formatWarning, type PlacedWarning, placeIn } from "../../compiler";
import { adapterWarnings } from "../view/adapters";
import type { Checked } from "../view/questions";
import type { ProjectViews } from "./ProjectViews";
import type { View } from "./view-files";

type Check = () => Checked<TS.Node, TS.Type>;

/** The places where a file compares a library's values without its adapter. */
export function missingAdaptersIn(views: ProjectViews, fileName: string, check: Check): PlacedWarning[] {
  const view = views.get(fileName);
  return view && views.canOverload && views.hasLibraries ? adapterWarnings(view, check) : [];
}

const warned = new WeakSet<View>();

/**
 * Prints once for each version of a file. As diagnostics these would fail the build, whatever their category.
 * Returns whether it has printed any.
 */
export function printAdapterWarnings(views: ProjectViews, fileName: string, check: Check): boolean {
  const view = views.get(fileName);
  if (!view || !views.reachedByOverloads.has(fileName) || warned.has(view)) return false;
  warned.add(view);
  const warnings = missingAdaptersIn(views, fileName, check);
  for (const { start, message } of warnings)
    console.warn(formatWarning(placeIn(fileName, view.source, start), message));
  return warnings.length > 0;
}
