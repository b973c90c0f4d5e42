// What a package must have installed: symops itself, and versions of TypeScript and ts-patch that work.
import { relative, resolve } from "node:path";
import {
  foldersUpFrom,
  installedVersion,
  isSupported,
  isWithin,
  VERSION,
  withSlashes,
} from "../../../system";
import { removeJson } from "../edit/json";
import { MANIFEST, Project } from "../Project";
import type { Tool } from "./tool";

function rangeOf({ manifest }: Project, name: string): string | undefined {
  return manifest.dependencies?.[name] ?? manifest.devDependencies?.[name];
}

/** The package itself, and those around it. */
function packagesAround({ root, changeSet }: Project): Project[] {
  return foldersUpFrom(root)
    .map((folder) => new Project(folder, changeSet))
    .filter((each) => each.has(MANIFEST));
}

/** How the nearest package that lists symops does so, as `project` has to write it. */
function listedRange(project: Project): string | undefined {
  const lister = packagesAround(project).find((each) => rangeOf(each, "symops"));
  const range = lister && rangeOf(lister, "symops");
  if (!lister || lister.root === project.root) return range;
  return range!.replace(/(?<=^(?:file|link|portal):)(?![/~]|\w:).*|^\.\.?\/.*/, (path) =>
    withSlashes(relative(project.root, resolve(lister.root, path))),
  );
}

export const runtime: Tool = {
  name: "symops in the dependencies",
  role: "install",
  setUp(given) {
    // A project of Nx need have no package.json of its own.
    const [project] = packagesAround(given);
    const { dependencies, devDependencies, peerDependencies } = project.manifest;
    if (dependencies?.symops || peerDependencies?.symops) return;
    const listed = listedRange(project);
    if (!listed && !installedVersion("symops", project.root))
      return project.advise("Install symops as a dependency, since compiled code imports it.");
    project.changeJson(MANIFEST, ["dependencies", "symops"], listed ?? `^${VERSION}`);
    if (devDependencies?.symops)
      project.change(MANIFEST, removeJson(project.read(MANIFEST), ["devDependencies", "symops"]));
    // A copy that nothing lists may not be the registry's, and an install would replace it.
    if (listed) project.changeSet.needsInstall = true;
  },
};

/** These see overloaded types only through the API of 5.9 and 6. */
const NEED_THE_OLD_API = [
  "vue-tsc",
  "svelte-check",
  "tsdown",
  "tsup",
  "ts-patch",
  "@angular/build",
  "@nestjs/cli",
  "@astrojs/check",
  "ts-jest",
  "ts-node",
];
const RANGES = { 5: "~5.9.3", 6: "~6.0.3", 7: "~7.1.2" };

/** For each major version of TypeScript, the releases of ts-patch that can patch it. */
const TS_PATCH: Record<number, string> = { 5: "^3.3.0", 6: ">=3.3.0" };

/** The version that is installed, or else the least that package.json allows. */
function versionOf(project: Project, name: string): string | undefined {
  return installedVersion(name, project.root) ?? rangeOf(project, name)?.match(/\d[\d.]*/)?.[0];
}

/** The major version of TypeScript that the project is to have. */
export function majorFor(project: Project): keyof typeof RANGES {
  const major = parseInt(versionOf(project, "typescript")!, 10);
  if (major >= 7) return project.depends(...NEED_THE_OLD_API) ? 6 : 7;
  return major === 6 ? 6 : 5;
}

export const hasTypeScript = (project: Project): boolean =>
  !!project.findConfig("tsconfig", "json base.json") && !!versionOf(project, "typescript");

/** In a workspace, the root may be the one to list it. */
export const usesTsPatch = (project: Project): boolean =>
  project.depends("ts-patch") || /\btspc\b/.test(JSON.stringify(project.manifest.scripts ?? {}));

function changeVersion(project: Project, name: string, range: string): void {
  const present = rangeOf(project, name) ?? "";
  if (present === range)
    return project.advise(`Run your package manager's install, to get ${name}@${range}.`);
  // The version is set elsewhere: in a catalog, an alias or a workspace's root.
  if (!/^([\^~>=]*\d|latest$)/.test(present)) return project.advise(`Install ${name}@${range}.`);
  const field = project.manifest.dependencies?.[name] ? "dependencies" : "devDependencies";
  project.changeJson(MANIFEST, [field, name], range);
  project.changeSet.needsInstall = true;
}

export const VERSIONS: Tool[] = [
  {
    name: "TypeScript's version",
    role: "install",
    implied: (project) => hasTypeScript(project) && (!project.label || project.depends("typescript")) && "",
    setUp(project) {
      const [present, major] = [versionOf(project, "typescript")!, majorFor(project)];
      if (!isSupported("typescript", present) || parseInt(present, 10) !== major)
        changeVersion(project, "typescript", RANGES[major]);
    },
  },
  {
    name: "ts-patch's version",
    role: "install",
    implied: (project) =>
      project.depends("ts-patch") &&
      !!versionOf(project, "ts-patch") &&
      !!versionOf(project, "typescript") &&
      "",
    setUp(project) {
      if (!isWithin(versionOf(project, "ts-patch")!, TS_PATCH[majorFor(project)]))
        changeVersion(project, "ts-patch", TS_PATCH[5]);
    },
  },
];
