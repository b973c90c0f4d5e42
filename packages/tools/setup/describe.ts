import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { type ChangeSet, readFromDisk } from "./Project";

/** A set of changes, as a unified diff. */
export function describeChanges(changeSet: ChangeSet): string {
  const patches = [...changeSet.changes].map(([path, text]) => {
    const [file, before] = [changeSet.nameOf(path), readFromDisk(path)];
    const options = { context: 1, headerOptions: FILE_HEADERS_ONLY };
    const oldName = before ? file : "/dev/null";
    return createTwoFilesPatch(oldName, file, before, text, undefined, undefined, options);
  });
  return patches.join("\n");
}

export function indent(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, "    ");
}
