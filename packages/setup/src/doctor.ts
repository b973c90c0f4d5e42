import { setImmediate } from "node:timers/promises";
import { SymopsError } from "../../environment/src";
import { describeChanges, indent } from "./describe";
import { UNREADABLE } from "./edit/find";
import { disagreement, KEYS } from "./options";
import { Project } from "./Project";
import { compilesAny, NO_HOST, toolsOf } from "./tools";
import type { Tool } from "./tools/tool";

const MAX_OUTPUT_LINES = 8;
const NO_EFFECT =
  "Its config names symops. Check that this part of it is used, and that its include or exclude does not leave files out.";

/** `details` is what to change, or what the tool printed. */
type Report = [state: "ok" | "note" | "FAIL", summary: string, details?: string];

/** `symops doctor`: says for each of the project's tools whether operators work there. */
export async function doctor(args: string[]): Promise<void> {
  if (args.length) throw new SymopsError(`unknown argument "${args[0]}". Usage: symops doctor`);
  const project = Project.around(process.cwd());
  const tools = toolsOf(project);
  // With a listener, a signal waits until the current test file has been deleted.
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => process.exit(130));

  const counts = { ok: 0, note: 0, FAIL: 0 };
  const print = (subject: string, [state, summary, details]: Report): void => {
    console.log(`${state.padEnd(5)} ${subject}: ${summary}${details ? `\n${indent(details)}` : ""}`);
    counts[state]++;
  };
  const passed: Tool[] = [];
  for (const tool of tools) {
    const report = checkTool(tool, new Project(project.root));
    print(`${tool.role}: ${tool.name}`, report);
    if (report[0] !== "FAIL") passed.push(tool);
    await setImmediate();
  }
  if (!compilesAny(project, tools)) print("build", ["FAIL", NO_HOST]);
  for (const report of compareOptions(project, passed)) print("options", report);

  const total = counts.ok + counts.note + counts.FAIL;
  if (counts.FAIL) {
    console.log(`\n${counts.FAIL} of ${total} checks failed. symops init makes any changes shown as diffs.`);
    process.exitCode = 1;
  } else if (counts.note)
    console.log(`\n${counts.ok} of ${total} checks passed. See the notes for the rest.`);
  else console.log(`\nAll ${total} checks passed.`);
}

function checkTool(tool: Tool, project: Project): Report {
  const result = tool.test?.(project);
  const done = ["type check", "lint", "editor"].includes(tool.role) ? "typed" : "compiled";
  if (result === "works") return ["ok", `operators are ${done} in a test file`];

  tool.setUp(project);
  const cure = [describeChanges(project), ...project.advice].filter(Boolean).join("\n");
  if (result === "fails") return ["FAIL", `operators are not ${done} in a test file`, cure || NO_EFFECT];
  if (cure) return [tool.isPersonal ? "note" : "FAIL", "not set up", cure];
  if (!result) return ["ok", "set up, according to its config"];
  const output = result.output.trim().split("\n").slice(0, MAX_OUTPUT_LINES).join("\n");
  return ["note", "set up, according to its config, but it could not run a test file", output];
}

function compareOptions(project: Project, tools: readonly Tool[]): Report[] {
  const hosts = tools.flatMap(({ name, ownOptions }) => {
    const found = ownOptions?.(project);
    // It works, but is given symops somewhere that we do not read.
    return found?.length === 0
      ? { file: `${name}'s config`, scope: UNREADABLE, unmatched: UNREADABLE }
      : (found ?? []);
  });
  const reports = KEYS.flatMap((key): Report[] => {
    const difference = disagreement(project, hosts, key);
    const files = [...new Set(hosts.filter((own) => own[key] === UNREADABLE).map(({ file }) => file))];
    const note: Report = ["note", `"${key}" cannot be read from ${files.join(" or ")}, so check it yourself`];
    const failure: Report = ["FAIL", `the tools disagree on "${key}"`, difference];
    return [...(difference ? [failure] : []), ...(files.length ? [note] : [])];
  });
  return reports.length || hosts.length < 2
    ? reports
    : [["ok", 'the tools agree on "scope" and "unmatched"']];
}
