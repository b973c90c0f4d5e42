import { realpathSync } from "node:fs";
import { statsOf, SymopsError } from "../../system";
import { confirm, describeChanges, indent, type Plan, Project, readFromDisk, save } from "../setup";
import { type Arguments, readArguments } from "./arguments";
import { type Compiler, startCompiler } from "./compiler";
import { filesBelow, isCode } from "./files";
import { Projects } from "./Projects";
import { counted, listErrors } from "./report/notes";
import { describeRest } from "./report/report";
import type { FilePlan } from "./Rewrite";
import { type Outcome, settle } from "./settle";
import { type Survey, survey } from "./survey";

const BOM = "\uFEFF";

/** `symops eject`: rewrites overloaded operators as calls. */
export async function eject(args: string[]): Promise<void> {
  const given = readArguments(args);
  const { root, plan } = Project.around(realpathSync(process.cwd()));
  const files = filesBelow(root);
  const below = (path: string): string[] => (statsOf(path)!.isDirectory() ? filesBelow(path) : [path]);
  const chosen = new Set((given.paths.length ? given.paths.flatMap(below) : files).filter(isCode));
  if (!chosen.size)
    throw new SymopsError(
      `there is no JavaScript or TypeScript source file in ${given.paths.join(", ") || root}.`,
    );

  const compiler = await startCompiler(root);
  let found;
  try {
    found = work(compiler, plan, given, [...chosen]);
  } finally {
    compiler.engine.dispose();
  }
  const plans = [...found.plans.values()].flat();
  const originals = planChanges(plan, plans, found.texts);

  if (plan.changes.size) {
    console.log(describeChanges(plan));
    await confirm("symops eject", given.isAgreed);
    for (const [file, text] of originals)
      if (readFromDisk(file) !== text)
        throw new SymopsError(`${file} has been edited since, so nothing was changed.`);
    save(plan);
    const count = plans.flatMap(({ rewrites }) => rewrites).length;
    console.log(`Rewrote ${counted(count, "operator")}, and changed ${counted(plan.changes.size, "file")}.`);
  } else console.log("No file needs a change.");

  const texts = new Map([...found.untyped, ...found.texts]);
  const isWhole = files.filter(isCode).every((file) => chosen.has(file));
  const rest = describeRest({ ...found, plan, files, texts, isWhole, showsAll: given.showsAll });
  if (rest) console.log(`\n${rest}`);
}

function work(compiler: Compiler, plan: Plan, given: Arguments, files: string[]): Survey & Outcome {
  const projects = new Projects(compiler, given.tsconfig);
  if (!files.some((file) => projects.configsFor(file).length))
    throw new SymopsError(
      `eject goes by types, and there is no tsconfig.json for ${given.paths.join(", ") || plan.root}. For JavaScript, add one with "allowJs": true.`,
    );
  const found = survey(compiler, projects, files, given.isThorough);
  if (found.errors.length)
    throw new SymopsError(
      `nothing was changed, since these errors leave it open what an operator means. Fix them, and run symops eject again.\n\n${indent(listErrors(plan, found.errors))}`,
    );
  const outcome = settle(compiler, found.plans);
  if (outcome.errors.length)
    throw new SymopsError(
      `nothing was changed, since tsc would report these errors once the operators are calls. Write the operators that they depend on as calls yourself, and run symops eject again.\n\n${indent(listErrors(plan, outcome.errors))}`,
    );
  return { ...found, ...outcome };
}

/** Puts the new texts into the plan, and returns those on the disk. The compiler drops a byte order mark. */
function planChanges(plan: Plan, plans: FilePlan[], texts: ReadonlyMap<string, string>): Map<string, string> {
  const originals = new Map<string, string>();
  for (const { fileName, source } of plans) {
    const text = texts.get(fileName)!;
    if (text === source.text) continue;
    const onDisk = readFromDisk(fileName);
    const mark = onDisk.startsWith(BOM) && !source.text.startsWith(BOM) ? BOM : "";
    if (onDisk !== mark + source.text)
      throw new SymopsError(`${fileName} has been edited since, so nothing was changed.`);
    originals.set(fileName, onDisk);
    plan.changes.set(fileName, mark + text);
  }
  return originals;
}
