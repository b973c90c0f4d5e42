// Finds out, for one command after another, whether operators work there.
import { describeChanges } from "./describe";
import { Plan, Project } from "./Project";
import type { ToolUse } from "./tools";
import { Copy } from "./trial/Copy";
import type { Evidence } from "./trial/trial";

/** `details` is what to change, or what the tool printed. */
export interface Finding {
  /** A note is no failure, and no success. */
  readonly state: "ok" | "FAIL" | "not checked" | "note";
  readonly summary: string;
  readonly details?: string;
  /** Whether the tool ran. Nothing, if it was not tried. */
  readonly started?: boolean;
}

const MOST_LINES = 12;
const NO_EFFECT =
  "Its config names symops. Check that this part of it is used, and that its include or exclude does not leave files out.";

/** Holds one package's copy at a time, and what has been found out in it. */
export class Examiner {
  private copy: Copy | undefined;
  private readonly known = new Map<string, Evidence>();

  async examine(use: ToolUse): Promise<Finding> {
    const { tool, project, command } = use;
    const trials = tool.trials?.(project, command);
    let first: Evidence | undefined;
    for (const trial of Array.isArray(trials) ? trials : []) {
      const copy = this.copyOf(project);
      if (!this.known.has(trial.key)) this.known.set(trial.key, await trial.perform(copy));
      const evidence = this.known.get(trial.key)!;
      if (evidence.verdict) return findingOf(use, evidence, trial.claim);
      first ??= evidence;
      if (!evidence.started) break;
    }

    const cure = cureFor(use);
    const started = first?.started;
    if (cure)
      return { state: tool.isPersonal ? "note" : "FAIL", summary: "not set up", details: cure, started };
    if (!trials) return { state: "ok", summary: "set up" };
    if (typeof trials === "string")
      return { state: "not checked", summary: "it was not run", details: trials };
    const details = startOf(first!.output);
    return {
      state: "not checked",
      summary: started ? "it ran, but showed nothing" : "it did not run to its end",
      details,
      started,
    };
  }

  dispose(): void {
    this.copy?.dispose();
    this.copy = undefined;
    this.known.clear();
  }

  private copyOf(project: Project): Copy {
    if (this.copy?.project.root !== project.root) this.dispose();
    return (this.copy ??= new Copy(project));
  }
}

function findingOf(use: ToolUse, { verdict, missed, output }: Evidence, claim: string): Finding {
  const { tool, project, command } = use;
  const files = missed?.length
    ? `${missed.slice(0, 3).join(", ")}${missed.length > 3 ? ` and ${missed.length - 3} more` : ""}`
    : "";
  if (verdict === "works") return { state: "ok", summary: `operators are ${claim}`, started: true };
  if (files && tool.ownOptions?.(project, command).some(({ leavesOut }) => leavesOut))
    return {
      state: "ok",
      summary: `operators are ${claim}, but for ${files}, as its options may ask`,
      started: true,
    };
  const summary = `operators are not ${claim}${files && `, in ${files}`}`;
  return {
    state: "FAIL",
    summary,
    details: cureFor(use) || `${NO_EFFECT} It printed:\n${startOf(output)}`,
    started: true,
  };
}

/** What `init` would change for one command, and advise. */
function cureFor({ tool, project, command }: ToolUse): string {
  const plan = new Plan(project.plan.root);
  tool.setUp(new Project(project.root, plan), command);
  return [describeChanges(plan), ...plan.advice].filter(Boolean).join("\n");
}

function startOf(output: string): string {
  return output.trim().split(/\s*\n/).slice(0, MOST_LINES).join("\n");
}
