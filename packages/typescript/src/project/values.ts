// An edit that changes no type can still change which types may be trusted: see `trust/`.
import type TS from "typescript";
import type { Span } from "../../../compiler/src";
import type { Kinds } from "../reader";
import { assignsFromSealedCode } from "../trust/Writes";
import type { View } from "../view-files";
import type { ProjectViews } from "./ProjectViews";
import type { Sources } from "./Sources";
import { editedStatements, statementsOf } from "./statements";

export interface Version {
  readonly view: View;
  readonly tree: TS.SourceFile;
}

export function versionOf(views: ProjectViews, fileName: string): Version | undefined {
  const view = views.get(fileName);
  return view && { view, tree: views.treeOf(fileName)! };
}

/**
 * The statements of the new version that an edit has changed, if no value outside them can differ for it:
 * it lies in the bodies of functions with a return type, and those assign nothing that others can read.
 */
export function containedEdit(kinds: Kinds, before: Version, after: Version): readonly Span[] | undefined {
  if (!before.view.isRead || before.view.outline !== after.view.outline) return undefined;
  const [old, now] = editedStatements(statementsOf(kinds, before.tree), statementsOf(kinds, after.tree));
  return assignsFromSealedCode(kinds, before.tree, old) || assignsFromSealedCode(kinds, after.tree, now)
    ? undefined
    : now;
}

/** The same as `update`, but with the files that a changed function's assignments can reach, whose types stay. */
export function updateValues(views: ProjectViews, sources: Sources): Set<string> {
  const { kinds } = views;
  const earlier = new Map(views.all().map(({ fileName }) => [fileName, versionOf(views, fileName)!]));
  const affected = views.update(sources);
  const assigners = [...affected].filter((fileName) => {
    const [before, after] = [earlier.get(fileName), versionOf(views, fileName)];
    if (!before || before.tree === after?.tree || (after && containedEdit(kinds, before, after)))
      return false;
    return [before, after].some((each) => each && assignsFromSealedCode(kinds, each.tree));
  });
  return assigners.length ? new Set([...affected, ...views.graph.downstream(assigners)]) : affected;
}
