import { SymopsError } from "../../compiler";
import { confirm } from "./confirm";
import { describeChanges, indent } from "./describe";
import { report, subjectOf } from "./doctor";
import { findingsOf, IGNORING } from "./findings";
import { installOf, runInstall } from "./install";
import { addConfig } from "./options";
import { Project } from "./Project";
import { save } from "./save";
import { closedBuildsOf, isToolUse, mayCompile, NO_HOST, type Use, usesOf } from "./tools/uses";
import { packagesOf, rootAround } from "./workspace";

const USAGE = "Usage: symops init [--yes] [--no-install] [--no-check]";

/** `symops init`: sets symops up in each of the project's tools. */
export async function init(args: string[]): Promise<void> {
  const unknown = args.find((each) => !["--yes", "-y", "--no-install", "--no-check"].includes(each));
  if (unknown) throw new SymopsError(`unknown argument "${unknown}". ${USAGE}`);
  const top = Project.around(process.cwd());
  const { changeSet } = top;
  const packages = packagesOf(top).map(usesOf);
  const tools = packages
    .flat()
    .flatMap((use) => (isToolUse(use) && use.tool.role !== "install" ? use.tool : []));
  console.log(`Found: ${[...new Set(tools.map(({ name }) => name))].join(", ") || "no tools"}.\n`);

  const closed = packages.filter((uses) => closedBuildsOf(uses).length);
  for (const uses of closed) console.log(describeClosed(uses));
  const open = packages.filter((uses) => !closed.includes(uses)).flat();
  if (closed.length && !mayCompile(open)) return;
  setUpAll(top, open);

  if (!changeSet.changes.size) console.log("No file needs a change.");
  else {
    const install = changeSet.needsInstall ? await installOf(top) : undefined;
    const command = args.includes("--no-install") ? undefined : install?.safeCommand;
    console.log(describeChanges(changeSet) + (command ? `\nThen: ${command.join(" ")}\n` : ""));
    await confirm("symops init", args.includes("--yes") || args.includes("-y"));
    save(changeSet);
    console.log(`Changed ${[...changeSet.changes.keys()].map((path) => changeSet.nameOf(path)).join(", ")}.`);
    if (command) {
      runInstall(top, command);
      console.log("No install script was run. If you rely on one, such as ts-patch install, run it now.");
    } else if (install) top.advise(`Run ${install.line}.`);
    if (!args.includes("--no-check") && (command || !install)) {
      console.log();
      // The doctor repeats what is left to do by hand.
      return void report(new Project(top.root));
    }
  }
  const left = [...changeSet.advice, ...changeSet.doubts];
  if (left.length) console.log(`\nStill to do by hand:\n\n${left.map(indent).join("\n\n")}`);
  console.log("\nTo check each script, run symops doctor.");
}

function describeClosed(uses: readonly Use[]): string {
  const findings = findingsOf(uses);
  const reasons = closedBuildsOf(uses).map(
    (use) => `${subjectOf(use)}\n${indent(findings.get(use)!.details!)}`,
  );
  const heading = `${uses[0].project.label}symops has no way into the build, so nothing is changed.`;
  return `${heading}\n${indent([...reasons, IGNORING].join("\n"))}\n`;
}

function setUpAll(top: Project, all: readonly Use[]): void {
  const uses = all.filter(isToolUse);
  const existing = uses.flatMap(({ tool, project, command }) => tool.ownOptions?.(project, command) ?? []);
  for (const { tool, project, command } of uses) tool.setUp(project, command);
  addConfig(top, existing);
  if (!mayCompile(all) && rootAround(top) === top.root) top.advise(NO_HOST);
}
