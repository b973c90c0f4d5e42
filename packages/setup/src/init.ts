import spawn from "cross-spawn";
import { SymopsError } from "../../environment/src";
import { confirm } from "./confirm";
import { describeChanges, indent } from "./describe";
import { checkAll, subjectOf } from "./doctor";
import { Examiner } from "./examine";
import { addConfig } from "./options";
import { type Plan, Project } from "./Project";
import { save } from "./save";
import { builds, compilesAny, isToolUse, NO_HOST, type ToolUse, usesOf } from "./tools";
import { packagesOf, rootAround } from "./workspace";

const USAGE = "Usage: symops init [--yes] [--no-install] [--no-check]";

/** `symops init`: sets symops up in each of the project's tools. */
export async function init(args: string[]): Promise<void> {
  const unknown = args.find((each) => !["--yes", "-y", "--no-install", "--no-check"].includes(each));
  if (unknown) throw new SymopsError(`unknown argument "${unknown}". ${USAGE}`);
  const project = Project.around(process.cwd());
  const { plan } = project;
  const uses = planFor(project);

  const names = uses.filter(({ tool }) => tool.role !== "install").map(({ tool }) => tool.name);
  console.log(`Found: ${[...new Set(names)].join(", ") || "no tools"}.\n`);
  let isChecked = false;
  if (!plan.changes.size) console.log("No file needs a change.");
  else {
    const install = plan.needsInstall ? await installCommand(project) : undefined;
    const willInstall = install && !args.includes("--no-install");
    console.log(describeChanges(plan) + (willInstall ? `\nThen: ${install.join(" ")}\n` : ""));
    await confirm("symops init", args.includes("--yes") || args.includes("-y"));
    const undo = save(plan);
    console.log(`Changed ${[...plan.changes.keys()].map((path) => plan.nameOf(path)).join(", ")}.`);
    if (willInstall) runInstall(project, install);
    else if (install) project.advise(`Run ${install.join(" ")}.`);
    isChecked = !args.includes("--no-check") && (!install || !!willInstall);
    if (isChecked) await undoIfBroken(plan, undo);
  }
  if (plan.advice.size) console.log(`\nStill to do by hand:\n\n${[...plan.advice].map(indent).join("\n\n")}`);
  if (!isChecked) console.log("\nTo check each script, run symops doctor.");
}

const toolUsesOf = (top: Project): ToolUse[] => packagesOf(top).flatMap(usesOf).filter(isToolUse);

function planFor(top: Project): ToolUse[] {
  const uses = toolUsesOf(top);
  // If the types allowed operators that the build then left alone, the project would be worse off than it is.
  const closed = uses.filter(({ tool }) => tool.isClosed);
  if (closed.length && !uses.some((use) => builds(use) && !use.tool.isClosed && use.command.place)) {
    for (const { tool, project, command } of closed) tool.setUp(project, command);
    return uses;
  }
  const existing = uses.flatMap(({ tool, project, command }) => tool.ownOptions?.(project, command) ?? []);
  for (const { tool, project, command } of uses) tool.setUp(project, command);
  addConfig(top, existing);
  if (!compilesAny(uses) && rootAround(top) === top.root) top.advise(NO_HOST);
  return uses;
}

/** Runs the doctor. Whatever does not start is tried again with the files as they were. */
async function undoIfBroken(plan: Plan, undo: () => void): Promise<void> {
  console.log("\nChecking each script, in a copy of the project:\n");
  const { findings } = await checkAll(new Project(plan.root));
  const stopped = new Map(
    [...findings]
      .filter(([, { started }]) => started === false)
      .map(([use, finding]) => [subjectOf(use), finding]),
  );
  if (!stopped.size) return;

  undo();
  const examiner = new Examiner();
  for (const use of toolUsesOf(new Project(plan.root)).filter((each) => stopped.has(subjectOf(each)))) {
    if (!(await examiner.examine(use)).started) continue;
    const reason = indent([stopped.get(subjectOf(use))!.details, ...plan.advice].join("\n"));
    const install = plan.needsInstall ? " Run your package manager's install again." : "";
    throw new SymopsError(
      `the files were put back, since this ran before and did not with the changes.${install}\n${subjectOf(use)}\n${reason}`,
    );
  }
  examiner.dispose();
  save(plan);
}

async function installCommand({ root }: Project): Promise<string[]> {
  const { detect } = await import("package-manager-detector");
  const name = (await detect({ cwd: root }))?.name ?? "npm";
  // Under CI, pnpm would refuse to change its lock file.
  return [name, "install", ...(name === "pnpm" ? ["--no-frozen-lockfile"] : [])];
}

function runInstall({ root }: Project, [program, ...args]: string[]): void {
  const { status, error } = spawn.sync(program, args, { cwd: root, stdio: "inherit" });
  if (status !== 0)
    throw new SymopsError(
      `the files were changed, but ${program} install failed${error ? ` (${error.message})` : ""}. Run it again.`,
    );
}
