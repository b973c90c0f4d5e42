// What is left for the user to do.
import { ADAPTERS } from "../../../compiler";
import { indent } from "../../setup/describe";
import type { ChangeSet } from "../../setup/Project";
import type { Note } from "../Rewrite";
import type { Survey } from "../survey";
import { configLines } from "./config-lines";
import { counted, listPlaces, outermost } from "./notes";

export interface Report extends Pick<Survey, "undecided" | "unlikely" | "guessed"> {
  readonly changeSet: ChangeSet;
  readonly warnings: readonly Note[];
  /** Every file of the project. */
  readonly files: readonly string[];
  /** The sources that were looked at, as they now are. */
  readonly texts: ReadonlyMap<string, string>;
  /** Whether those are all of the project's. */
  readonly isWhole: boolean;
  readonly showsAll: boolean;
}

const isRuntime = (name: string): boolean =>
  /^symops(\/adapt)?$/.test(name) || ADAPTERS.some(({ entry, added }) => name === entry || name === added);

export function describeRest(report: Report): string {
  const { changeSet, warnings, guessed, showsAll } = report;
  const undecided = showsAll ? [...report.undecided, ...report.unlikely] : report.undecided;
  const unlikely = showsAll ? [] : report.unlikely;
  const places = (notes: readonly Note[]): string => counted(outermost(notes).length, "place");
  const list = (notes: readonly Note[]): string => indent(listPlaces(changeSet, notes, showsAll));
  const sections = [
    warnings.length && `Check ${places(warnings)} that changed:\n\n${list(warnings)}`,
    undecided.length &&
      `Could not decide ${places(undecided)}, left as written. If an operand there can be an object that overloads,\n` +
        `give it a type and run symops eject again. In a file that a tsconfig covers, --thorough rewrites it without one.\n\n${list(undecided)}`,
    unlikely.length &&
      `Could not decide ${places(unlikely)} in files that no import connects with an overloading class.\n` +
        "To list those, run symops eject --all.",
    guessed.length &&
      `Left ${places(guessed)} as written on the word of an inferred type, which a spread, a generic or a type error can make false` +
        (showsAll ? `:\n\n${list(guessed)}` : ".\nTo list those, run symops eject --all."),
    describeConfig(report),
    report.isWhole && describeRuntime(report),
  ];
  return sections.filter(Boolean).join("\n\n");
}

function describeConfig({ changeSet, files, isWhole, undecided, unlikely }: Report): string {
  const lines = configLines(changeSet, files, isRuntime);
  if (!lines.length) return "";
  const heading = !isWhole
    ? "Files outside these paths were not read. Once they are ejected too, symops can go from these lines:"
    : undecided.length + unlikely.length
      ? "The undecided places remain, and may still need symops. Once you have checked them, it can go from these lines:"
      : "symops can now go from these lines:";
  return `${heading}\n\n${indent(lines.join("\n"))}`;
}

function describeRuntime({ changeSet, texts }: Report): string {
  const importers = [...texts].filter(([, text]) =>
    [...text.matchAll(/["'](symops(?:\/[\w./-]+)?)["']/g)].some(([, name]) => isRuntime(name)),
  );
  if (!importers.length) return "No source file imports symops, so the package can go with its config.";
  const names = importers.slice(0, 5).map(([file]) => changeSet.nameOf(file));
  const list = names.join(", ") + (importers.length > names.length ? ", …" : "");
  return `Keep symops in "dependencies". Its runtime needs no plugin, and is imported by ${counted(importers.length, "file")}: ${list}`;
}
