import { CONFIG_FILE, configOfFolder, SymopsError } from "../../environment/src";
import { indent } from "./describe";
import { Examiner, type Finding } from "./examine";
import { compareOptions } from "./options";
import { Project } from "./Project";
import { builds, compilesAny, isToolUse, NO_HOST, type Use, usesOf } from "./tools";
import { packagesOf, rootAround } from "./workspace";

const MARKS = { ok: "ok", FAIL: "FAIL", "not checked": "?", note: "note" };

const WHAT_TO_TRY = `To try it yourself, have it print: Object({ [Symbol.for("+")]: () => "works" }) + ""
If it runs on Node, put "symops exec" before it. If it does not need symops, list it under "ignoreScripts" in ${CONFIG_FILE}.`;

export interface Report {
  readonly findings: ReadonlyMap<Use, Finding>;
  readonly hasFailed: boolean;
}

/** `symops doctor`: says for each of the project's scripts whether operators work there. */
export async function doctor(args: string[]): Promise<void> {
  if (args.length) throw new SymopsError(`unknown argument "${args[0]}". Usage: symops doctor`);
  const { hasFailed } = await checkAll(Project.around(process.cwd()));
  if (hasFailed) process.exitCode = 1;
}

/** Names a use in a report. It stays the same when `init` edits the script. */
export function subjectOf({ project, command, tool }: Use): string {
  const name =
    typeof tool === "object" ? tool.name : command.program || command.words.map(({ raw }) => raw).join(" ");
  const where = command.place ? `script "${command.place.script}"` : typeof tool === "object" && tool.role;
  return `${project.label}${where}: ${name}`;
}

/** Prints a line for each check, and then the sum. */
export async function checkAll(top: Project): Promise<Report> {
  // With a listener, a signal leads to `exit`, where the copy is deleted.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => process.exit(130));
  const printed: Finding[] = [];
  const print = (subject: string, finding: Finding): void => {
    const { state, summary, details } = finding;
    console.log(
      `${MARKS[state].padEnd(5)} ${subject}: ${state === "not checked" ? "not checked: " : ""}${summary}${details ? `\n${indent(details)}` : ""}`,
    );
    printed.push(finding);
  };

  const findings = new Map<Use, Finding>();
  const examiner = new Examiner();
  for (const project of packagesOf(top)) {
    const uses = usesOf(project);
    for (const use of uses.filter(isToolUse)) {
      findings.set(use, await examiner.examine(use));
      print(subjectOf(use), findings.get(use)!);
    }
    examiner.dispose();
    const own = uses.filter(isToolUse).map((use) => [use, findings.get(use)!] as const);
    for (const use of uses.filter((each) => !isToolUse(each))) {
      const findingsOfBuilds = own
        .filter(([each]) => builds(each) && each.command.place)
        .map(([, finding]) => finding);
      findings.set(
        use,
        use.tool
          ? ofOutput(findingsOfBuilds)
          : { state: "not checked", summary: "the doctor does not know this command" },
      );
      print(subjectOf(use), findings.get(use)!);
    }
    const passed = own.filter(([, { state }]) => state !== "FAIL").map(([use]) => use);
    for (const finding of compareOptions(project, passed)) print(`${project.label}options`, finding);
  }
  // A package of sources alone is compiled by those that import it.
  if (!compilesAny([...findings.keys()]) && rootAround(top) === top.root)
    print("build", { state: "FAIL", summary: NO_HOST });

  const unchecked = [...findings]
    .filter(([{ command }, { state }]) => command.place && state === "not checked")
    .map(([use]) => use);
  console.log(`\n${sumOf(printed, unchecked)}`);
  const isOwed = unchecked.some(({ project }) => configOfFolder(project.root));
  return { findings, hasFailed: isOwed || printed.some(({ state }) => state === "FAIL") };
}

/** A command that runs what was built is as right as the builds are. */
function ofOutput(ofBuilds: readonly Finding[]): Finding {
  if (ofBuilds.length && ofBuilds.every(({ state }) => state === "ok"))
    return { state: "ok", summary: "it runs what the build has compiled" };
  return { state: "not checked", summary: "it runs the output of a build that was not shown to work" };
}

function sumOf(findings: readonly Finding[], unchecked: readonly Use[]): string {
  const count = (state: Finding["state"]): number => findings.filter((each) => each.state === state).length;
  const total = findings.length;
  if (count("ok") === total) return `All ${total} checks passed.`;
  const scripts = [
    ...new Set(unchecked.map(({ project, command }) => `${project.label}"${command.place!.script}"`)),
  ];
  const sum = count("FAIL")
    ? `${count("FAIL")} of ${total} checks failed. symops init makes any changes shown as diffs.`
    : `${count("ok")} of ${total} checks passed.${scripts.length ? "" : " See the lines above for the rest."}`;
  return scripts.length
    ? `For each script that was not checked:\n${indent(WHAT_TO_TRY)}\n\n${sum} Not checked: ${scripts.join(", ")}.`
    : sum;
}
