import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Project } from "./Project";

/** The changes that are planned for a project, as a unified diff. */
export function describeChanges(project: Project): string {
  const patches = [...project.changes].map(([file, text]) => {
    const before = project.readFromDisk(file);
    const options = { context: 1, headerOptions: FILE_HEADERS_ONLY };
    const oldName = before ? file : "/dev/null";
    return createTwoFilesPatch(oldName, file, before, text, undefined, undefined, options);
  });
  return patches.join("\n");
}

export function indent(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, "    ");
}
