import { SymopsError } from "../../compiler";
import { configOfFolder } from "../../system";
import { indent } from "./describe";
import { type Finding, findingsOf, IGNORING } from "./findings";
import { compareOptions } from "./options";
import { Project } from "./Project";
import { isToolUse, mayCompile, NO_HOST, type Use, usesOf } from "./tools/uses";
import { packagesOf, rootAround } from "./workspace";

const PROGRAM_TO_TRY = `"use operators";
console.log(Object({ [Symbol.for("+")]: () => "compiled", toString: () => "not compiled" }) + "");`;

interface Line extends Finding {
  readonly project: Project;
  readonly subject: string;
}

/** `symops doctor`: says for each of the project's scripts whether it has symops. */
export async function doctor(args: string[]): Promise<void> {
  if (args.length) throw new SymopsError(`unknown argument "${args[0]}". Usage: symops doctor`);
  const lines = report(Project.around(process.cwd()));
  if (lines.some(({ state, project }) => state === "FAIL" || (state === "?" && configOfFolder(project.root))))
    process.exitCode = 1;
}

export function subjectOf({ command, tool }: Use): string {
  const name =
    typeof tool === "object" ? tool.name : command.program || command.words.map(({ raw }) => raw).join(" ");
  const where = command.place ? `script "${command.place.script}"` : typeof tool === "object" && tool.role;
  return `${where}: ${name}`;
}

/** Prints a line for each check, and then the sum. */
export function report(top: Project): Line[] {
  const packages = packagesOf(top).map((project) => ({ project, uses: usesOf(project) }));
  const lines = packages.flatMap(({ project, uses }): Line[] => {
    const findings = findingsOf(uses);
    const hosts = uses.filter(isToolUse).filter((use) => findings.get(use)?.state === "ok");
    return [
      ...[...findings].map(([use, finding]) => ({ ...finding, project, subject: subjectOf(use) })),
      ...compareOptions(project, hosts).map((finding) => ({ ...finding, project, subject: "options" })),
    ];
  });
  // A package of sources alone is compiled by those that import it.
  if (!packages.some(({ uses }) => mayCompile(uses)) && rootAround(top) === top.root)
    lines.push({ state: "?", project: top, subject: "build", summary: "not checked", details: NO_HOST });

  for (const { state, project, subject, summary, details } of lines)
    console.log(
      `${state.padEnd(5)} ${project.label}${subject}: ${summary}${details ? `\n${indent(details)}` : ""}`,
    );
  if (lines.some(({ state }) => state === "?"))
    console.log(
      `\nTo check a line with "?", put this in a file that the command builds or runs:\n${indent(PROGRAM_TO_TRY)}\n${IGNORING}`,
    );
  console.log(`\n${sumOf(lines)}`);
  return lines;
}

function sumOf(findings: readonly Finding[]): string {
  const count = (state: Finding["state"]): number => findings.filter((each) => each.state === state).length;
  const total = findings.length;
  if (count("ok") === total) return `All ${total} checks passed.`;
  if (!count("FAIL")) return `${count("ok")} of ${total} checks passed. See the lines above for the rest.`;
  const hasDiff = findings.some(({ details }) => details?.startsWith("--- "));
  return `${count("FAIL")} of ${total} checks failed.${hasDiff ? " symops init makes the changes shown as diffs." : ""}`;
}
