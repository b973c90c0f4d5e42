import { append, placeIn } from "../../../compiler";
import type { ChangeSet } from "../../setup/Project";
import type { Note } from "../Rewrite";

const MOST_IN_A_FILE = 10;
const LONGEST_EXCERPT = 50;

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

const placeOf = (changeSet: ChangeSet, { fileName, text, start }: Note): string =>
  placeIn(changeSet.nameOf(fileName), text, start);

export function listErrors(changeSet: ChangeSet, errors: readonly Note[]): string {
  return errors.map((error) => `${placeOf(changeSet, error)}: ${error.reason}`).join("\n");
}

/** The outermost of places that lie inside one another, in the order of the file. */
export function outermost(notes: readonly Note[]): Note[] {
  const sorted = notes.toSorted(
    (a, b) => a.fileName.localeCompare(b.fileName, "en") || a.start - b.start || b.end - a.end,
  );
  let last: Note | undefined;
  return sorted.filter((note) => {
    const isInside = note.fileName === last?.fileName && note.end <= last.end && !isMultiline(last);
    if (!isInside) last = note;
    return !isInside;
  });
}

/** An operand over several lines may hold a whole function, whose places are listed by themselves. */
function isMultiline({ text, start, end }: Note): boolean {
  return /[{;]\s*\n/.test(text.slice(start, end));
}

/** A line for each place. Without `showsAll`, a file with many has only its first ones listed. */
export function listPlaces(changeSet: ChangeSet, notes: readonly Note[], showsAll: boolean): string {
  const byFile = new Map<string, Note[]>();
  for (const note of outermost(notes)) append(byFile, note.fileName, note);
  return [...byFile]
    .flatMap(([fileName, own]) => {
      const shown = showsAll ? own : own.slice(0, MOST_IN_A_FILE);
      const lines = shown.map((note) => `${placeOf(changeSet, note)}: ${excerptOf(note)}: ${note.reason}`);
      const rest = own.length - shown.length;
      return rest ? [...lines, `${changeSet.nameOf(fileName)}: ${rest} more, which --all lists`] : lines;
    })
    .join("\n");
}

function excerptOf({ text, start, end }: Note): string {
  const code = text.slice(start, end).trim().replace(/\s+/g, " ");
  return `\`${code.length > LONGEST_EXCERPT ? `${code.slice(0, LONGEST_EXCERPT)}…` : code}\``;
}
