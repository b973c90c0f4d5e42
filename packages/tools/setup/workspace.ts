import { readdirSync } from "node:fs";
import { join } from "node:path";
import { foldersUpFrom, globMatcher, withSlashes } from "../../system";
import { MANIFEST, Project } from "./Project";

const DEEPEST = 6;

/** The globs under `packages:` in pnpm-workspace.yaml, as a block or in brackets. */
function pnpmGlobs(text: string): string[] {
  const [, inBrackets, block] = /^packages:\s*(?:\[([^\]]*)\]|((?:(?:#.*|-.*)\s*)+))/m.exec(text) ?? [];
  const items = inBrackets?.split(",") ?? block?.match(/(?<=^\s*-).*/gm) ?? [];
  return items
    .map((item) =>
      item
        .replace(/\s#.*/, "")
        .trim()
        .replace(/^["']|["']$/g, ""),
    )
    .filter(Boolean);
}

function globsOf(project: Project): string[] {
  const workspaces = project.manifest.workspaces as string[] | { packages?: string[] } | undefined;
  const listed = Array.isArray(workspaces) ? workspaces : (workspaces?.packages ?? []);
  return [...listed, ...pnpmGlobs(project.read("pnpm-workspace.yaml"))].map((glob) =>
    glob.replace(/\/$/, ""),
  );
}

export function isWorkspace(project: Project): boolean {
  return globsOf(project).length > 0 || project.has("nx.json");
}

/** The root of the workspace that a package is in, or else its own. */
export function rootAround({ root }: Project): string {
  return foldersUpFrom(root).find((folder) => isWorkspace(new Project(folder))) ?? root;
}

/** A package, and then those of its workspace if it is the root of one. They share its plan. */
export function packagesOf(top: Project): Project[] {
  if (!isWorkspace(top)) return [top];
  const globs = globsOf(top);
  const [included, excluded] = [false, true].map((isNegated) =>
    globs
      .filter((glob) => glob.startsWith("!") === isNegated)
      .map((glob) => globMatcher(glob.replace(/^!/, ""), top.root)),
  );
  const isMember = (project: Project): boolean => {
    const matches = (matcher: (path: string) => boolean): boolean => matcher(withSlashes(project.root));
    if (project.has("project.json") && top.has("nx.json")) return true;
    return project.has(MANIFEST) && included.some(matches) && !excluded.some(matches);
  };
  const below = (folder: string, depth: number): string[] =>
    readdirSync(folder, { withFileTypes: true })
      .filter(
        (entry) => depth < DEEPEST && entry.isDirectory() && !/^(\.|(node_modules|dist)$)/.test(entry.name),
      )
      .flatMap(({ name }) => [join(folder, name), ...below(join(folder, name), depth + 1)]);
  return [
    top,
    ...below(top.root, 0)
      .map((folder) => new Project(folder, top.plan))
      .filter(isMember),
  ];
}
