import { join, resolve } from "node:path";
import { parseDocument } from "yaml";
import { SymopsError } from "../../compiler";
import { findFiles, foldersUpFrom } from "../../system";
import { MANIFEST, Project } from "./Project";

const PNPM_FILE = "pnpm-workspace.yaml";

function globsOf(project: Project): string[] {
  const workspaces = project.manifest.workspaces as string[] | { packages?: string[] } | undefined;
  const listed = Array.isArray(workspaces) ? workspaces : (workspaces?.packages ?? []);
  const pnpm = parseDocument(project.read(PNPM_FILE));
  if (pnpm.errors.length)
    throw new SymopsError(pnpm.errors[0].message, { file: join(project.root, PNPM_FILE) });
  return [...listed, ...((pnpm.toJS() as { packages?: string[] } | null)?.packages ?? [])];
}

export function isWorkspace(project: Project): boolean {
  return globsOf(project).length > 0 || project.has("nx.json");
}

/** The root of the workspace that a package is in, or else its own. */
export function rootAround({ root }: Project): string {
  return foldersUpFrom(root).find((folder) => isWorkspace(new Project(folder))) ?? root;
}

/** A package, and then those of its workspace if it is the root of one. They share its set of changes. */
export function packagesOf(top: Project): Project[] {
  if (!isWorkspace(top)) return [top];
  const globs = globsOf(top).map((glob) => `${glob.replace(/\/$/, "")}/${MANIFEST}`);
  const markers = findFiles(top.root, top.has("nx.json") ? [...globs, "**/project.json"] : globs, [
    "**/dist",
  ]);
  const folders = new Set([top.root, ...markers.map((file) => resolve(file, ".."))]);
  return [...folders].map((folder) => new Project(folder, top.changeSet));
}
