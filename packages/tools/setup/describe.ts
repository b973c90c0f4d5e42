import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { type Plan, readFromDisk } from "./Project";

/** The changes that are planned, as a unified diff. */
export function describeChanges(plan: Plan): string {
  const patches = [...plan.changes].map(([path, text]) => {
    const [file, before] = [plan.nameOf(path), readFromDisk(path)];
    const options = { context: 1, headerOptions: FILE_HEADERS_ONLY };
    const oldName = before ? file : "/dev/null";
    return createTwoFilesPatch(oldName, file, before, text, undefined, undefined, options);
  });
  return patches.join("\n");
}

export function indent(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, "    ");
}
