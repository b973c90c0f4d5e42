// Which files a change of some names can get to, through imports.
import { isJavaScript } from "../../typescript-syntax/src";
import { namesPassedOn } from "./passed-on";
import type { ProjectViews } from "./ProjectViews";
import { usersOf } from "./statements";

type Names = ReadonlySet<string>;

/** The files that can see these names of these files. A file that is given no names may have changed in any way. */
export function reachedThrough(
  views: ProjectViews,
  changes: ReadonlyMap<string, Names | undefined>,
): string[] {
  const [reached, reshaped] = [new Set<string>(), new Set<string>()];
  const given = new Map<string, Names>();
  const pending = [...changes];
  for (const [fileName, names] of pending) {
    if (!names) reshaped.add(fileName);
    // In JavaScript, a comment can declare a type that no statement names.
    if (!names || reshaped.has(fileName) || (!names.size && !isJavaScript(fileName))) continue;
    const { users, passers } = usersIn(views, fileName, names);
    passers.delete(fileName);
    for (const name of [...users, ...passers]) reached.add(name);
    for (const user of users) {
      const before = given.get(user) ?? new Set();
      if (reshaped.has(user) || [...names].every((name) => before.has(name))) continue;
      given.set(user, new Set([...before, ...names]));
      pending.push([user, passedOnBy(views, user, given.get(user)!)]);
    }
  }
  return [...reached, ...(reshaped.size ? views.graph.downstream([...reshaped]) : [])];
}

export function isUsed(views: ProjectViews, fileName: string, names: Names): boolean {
  return usersIn(views, fileName, names).users.length > 0;
}

function usersIn(views: ProjectViews, fileName: string, names: Names): ReturnType<typeof usersOf> {
  return usersOf(fileName, names, views.graph, (name) => views.get(name)?.source);
}

/** The body of an operator method decides whether other files may pass it over, so a file with one passes on all. */
function passedOnBy(views: ProjectViews, fileName: string, names: Names): Names | undefined {
  const tree = views.treeOf(fileName);
  if (!tree || views.graph.isGlobal(fileName) || views.overloading.includes(fileName)) return undefined;
  return namesPassedOn(views.kinds.SyntaxKind, tree, views.statementsOf(fileName), names);
}
