// The adapters that a file's operators rest on, and those that they lack.
import type { Adapter, PlacedWarning } from "../../compiler";
import type { FileView } from "./FileView";
import { candidateRoutes } from "./plan/routes";
import { type Checked, isObject, type Member } from "./questions";
import type { Site } from "./site";

/** The objects that each operand of each site may be. */
function objectsAt<N, T>(
  view: FileView<N>,
  sites: readonly Site<N>[],
  { checker, root }: Checked<N, T>,
): Member<T>[][][] {
  // A native operator gives a primitive, and the checker would type each link of a long chain anew.
  const operands = sites
    .flatMap(({ operands }) => operands)
    .filter(({ site }) => !site || view.planOf(site).is !== "native");
  const located = view.locate(operands, root(view.fileName));
  const found = checker.typesAt([...located.values()]);
  const objects = new Map(
    [...located.keys()].map((operand, index) => [operand, checker.members(found[index]).filter(isObject)]),
  );
  return sites.map((site) => site.operands.map((operand) => objects.get(operand) ?? []));
}

/** The adapters whose methods a file's operators may call. */
export function adaptersBehind<N, T>(view: FileView<N>, checked: Checked<N, T>): Adapter[] {
  const adapters = objectsAt(view, view.sites, checked).flatMap((operands, index) =>
    candidateRoutes(view.sites[index]).flatMap(({ owner, key }) =>
      operands[owner]
        .filter(({ methods }) => methods.has(key))
        .flatMap((member) => checked.checker.adapterOf(member, key) ?? []),
    ),
  );
  return [...new Set(adapters)];
}

function importsFor<N, T>(members: readonly Member<T>[], { checker }: Checked<N, T>): string[] {
  const lines = members.flatMap((member) => {
    const adapter = !member.methods.size && checker.adapterOf(member);
    return adapter
      ? `'${checker.print(member.type)}' gets its operators from an adapter. Add: import "${adapter.entry}";`
      : [];
  });
  return [...new Set(lines)];
}

/** What to import, for a site that has a type error. */
export function adapterHints<N, T>(view: FileView<N>, site: Site<N>, checked: Checked<N, T>): string[] {
  return importsFor(objectsAt(view, [site], checked).flat(2), checked);
}

/** The comparisons that TypeScript accepts, and that do not do what they seem to. */
export function adapterWarnings<N, T>(view: FileView<N>, check: () => Checked<N, T>): PlacedWarning[] {
  return [...missingAdapters(view, check), ...objectsAsConditions(view, check)];
}

/** if (a < b), where `a < b` is a node of a shader */
function objectsAsConditions<N, T>(view: FileView<N>, check: () => Checked<N, T>): PlacedWarning[] {
  const sites = view.sites.filter(
    (site) =>
      site.isCondition &&
      (site.operator.group === "ordering" || site.operator.group === "equality") &&
      view.planOf(site).is !== "native",
  );
  if (!sites.length) return [];
  const checked = check();
  return objectsAt(view, sites, checked).flatMap((operands, index) => {
    const { start, end, operator } = sites[index];
    const cure = operands
      .flat()
      .map((member) => member.methods.size && checked.checker.adapterOf(member, operator.name)?.conditions)
      .find(Boolean);
    return cure
      ? { start, end, message: `'${operator.token}' gives a node here, which is always true. ${cure}` }
      : [];
  });
}

/** TypeScript accepts `<` between two objects of one type, so there a missing adapter is no error. */
function missingAdapters<N, T>(view: FileView<N>, check: () => Checked<N, T>): PlacedWarning[] {
  const sites = view.sites.filter(
    (site) => site.operator.group === "ordering" && view.planOf(site).is === "native",
  );
  if (!sites.length) return [];
  const checked = check();
  return objectsAt(view, sites, checked).flatMap((operands, index) => {
    const [cure] = operands.every(({ length }) => length) ? importsFor(operands.flat(), checked) : [];
    const { start, end, operator } = sites[index];
    return cure
      ? { start, end, message: `'${operator.token}' does not compare these by their value. ${cure}` }
      : [];
  });
}
