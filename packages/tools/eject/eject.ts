import { realpathSync } from "node:fs";
import { SymopsError } from "../../compiler";
import { statsOf } from "../../system";
import { type Engine, findCompiler } from "../../types";
import { confirm } from "../setup/confirm";
import { describeChanges, indent } from "../setup/describe";
import { type ChangeSet, Project, readFromDisk } from "../setup/Project";
import { save } from "../setup/save";
import { type Arguments, readArguments } from "./arguments";
import { filesBelow, isCode } from "./files";
import { Projects } from "./Projects";
import { counted, listErrors } from "./report/notes";
import { describeRest } from "./report/report";
import { settle, type Settled } from "./settle";
import { type Survey, survey } from "./survey";

/** `symops eject`: rewrites overloaded operators as calls. */
export async function eject(args: string[]): Promise<void> {
  const given = readArguments(args);
  const { root, changeSet } = Project.around(realpathSync(process.cwd()));
  const files = filesBelow(root);
  const below = (path: string): string[] => (statsOf(path)!.isDirectory() ? filesBelow(path) : [path]);
  const chosen = new Set((given.paths.length ? given.paths.flatMap(below) : files).filter(isCode));
  if (!chosen.size)
    throw new SymopsError(
      `there is no JavaScript or TypeScript source file in ${given.paths.join(", ") || root}.`,
    );

  const engine = findCompiler(root).start();
  let found;
  try {
    found = work(engine, changeSet, given, [...chosen]);
  } finally {
    engine.dispose();
  }
  const ejections = [...found.ejections.values()].flat();
  const changed = ejections.filter(({ fileName, source }) => found.texts.get(fileName) !== source.text);
  for (const { fileName } of changed) changeSet.changes.set(fileName, found.texts.get(fileName)!);

  if (changeSet.changes.size) {
    console.log(describeChanges(changeSet));
    await confirm("symops eject", given.isAgreed);
    for (const { fileName, source } of changed)
      if (readFromDisk(fileName) !== source.text)
        throw new SymopsError(`${fileName} has been edited since, so nothing was changed.`);
    save(changeSet);
    const count = ejections.flatMap(({ rewrites }) => rewrites).length;
    console.log(
      `Rewrote ${counted(count, "operator")}, and changed ${counted(changeSet.changes.size, "file")}.`,
    );
  } else console.log("No file needs a change.");

  const texts = new Map([...found.untyped, ...found.texts]);
  const isWhole = files.filter(isCode).every((file) => chosen.has(file));
  const rest = describeRest({ ...found, changeSet, files, texts, isWhole, showsAll: given.showsAll });
  if (rest) console.log(`\n${rest}`);
}

function work(engine: Engine, changeSet: ChangeSet, given: Arguments, files: string[]): Survey & Settled {
  const projects = new Projects(engine, given.tsconfig);
  if (!files.some((file) => projects.configsFor(file).length))
    throw new SymopsError(
      `eject goes by types, and there is no tsconfig.json for ${given.paths.join(", ") || changeSet.root}. For JavaScript, add one with "allowJs": true.`,
    );
  const found = survey(projects, files, given.isThorough);
  if (found.errors.length)
    throw new SymopsError(
      `nothing was changed, since these errors leave it open what an operator means. Fix them, and run symops eject again.\n\n${indent(listErrors(changeSet, found.errors))}`,
    );
  const outcome = settle(found.ejections);
  if (outcome.errors.length)
    throw new SymopsError(
      `nothing was changed, since tsc would report these errors once the operators are calls. Write the operators that they depend on as calls yourself, and run symops eject again.\n\n${indent(listErrors(changeSet, outcome.errors))}`,
    );
  return { ...found, ...outcome };
}
