import { setImmediate } from "node:timers/promises";
import { SymopsError } from "../../environment/src";
import { describeChanges, indent } from "./describe";
import { Project } from "./Project";
import { compilesAny, NO_HOST, toolsOf } from "./tools";
import type { Tool } from "./tools/tool";

const MOST_LINES = 8;

interface Report {
  readonly state: "ok" | "note" | "FAIL";
  readonly summary: string;
  /** What to change, or what the tool printed. */
  readonly details?: string;
}

/** `symops doctor`: says for each of the project's tools whether operators work there. */
export async function doctor(args: string[]): Promise<void> {
  if (args.length) throw new SymopsError(`unknown argument "${args[0]}". Usage: symops doctor`);
  const project = Project.around(process.cwd());
  const tools = toolsOf(project);
  // With a listener, a signal waits until the probe that is under way has been removed.
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => process.exit(130));

  let findings = 0;
  for (const tool of tools) {
    const { state, summary, details } = examine(tool, new Project(project.root));
    console.log(
      `${state.padEnd(5)} ${tool.role}: ${tool.name}: ${summary}${details ? `\n${indent(details)}` : ""}`,
    );
    if (state === "FAIL") findings++;
    await setImmediate();
  }
  if (!compilesAny(project, tools)) {
    console.log(`FAIL  build: ${NO_HOST}`);
    findings++;
  }
  console.log(
    findings
      ? `\n${findings} to mend. symops init makes the changes that are shown as diffs.`
      : "\nNothing to mend.",
  );
  if (findings) process.exitCode = 1;
}

function examine(tool: Tool, project: Project): Report {
  const verdict = tool.probe?.(project);
  const done = ["type check", "lint", "editor"].includes(tool.role) ? "typed" : "compiled";
  if (verdict === "works") return { state: "ok", summary: `operators are ${done}, as a probe showed` };

  tool.setUp(project);
  const cure = [describeChanges(project), ...project.advice].filter(Boolean).join("\n");
  if (verdict === "fails") {
    const fallback =
      "Its config names symops. See whether that part is in effect, and whether include or exclude leaves files out.";
    return {
      state: "FAIL",
      summary: `operators are not ${done}, as a probe showed`,
      details: cure || fallback,
    };
  }
  if (cure) return { state: tool.isPersonal ? "note" : "FAIL", summary: "not set up", details: cure };
  if (!verdict) return { state: "ok", summary: "set up, going by its config" };
  const start = verdict.output.trim().split("\n").slice(0, MOST_LINES).join("\n");
  return {
    state: "note",
    summary: "set up, going by its config, but a probe did not get through",
    details: start,
  };
}
