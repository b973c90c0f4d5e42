// What the doctor knows of each command of a package. All of it comes from reading files.
import { CONFIG_FILE } from "../../system";
import { describeChanges } from "./describe";
import { ChangeSet, Project } from "./Project";
import { STACKS } from "./tools/tool";
import { builds, closedBuildsOf, isToolUse, type ToolUse, type Use } from "./tools/uses";

export interface Finding {
  /** `ok`: it has symops. `FAIL`: it is known to be wrong. `?`: that cannot be told. A note decides nothing. */
  readonly state: "ok" | "FAIL" | "?" | "note";
  readonly summary: string;
  /** What to change, or why it is not known. */
  readonly details?: string;
}

export function findingsOf(uses: readonly Use[]): Map<Use, Finding> {
  const ofTools = new Map(uses.filter(isToolUse).map((use) => [use, ofTool(use)]));
  const ofBuilds = [...ofTools].flatMap(([use, finding]) =>
    builds(use) && use.command.place ? finding : [],
  );
  const findings = uses.map((use): [Use, Finding] => [
    use,
    isToolUse(use) ? ofTools.get(use)! : use.tool ? ofOutput(ofBuilds) : ofUnknown(use),
  ]);
  // While the build is closed, `init` changes nothing, so the other tools' changes are not asked for.
  const closed = closedBuildsOf(uses);
  return new Map(
    findings.filter(([use, { state }]) => !closed.length || closed.includes(use) || state === "ok"),
  );
}

/** The verdict is what `init` would change for this command, advise and doubt. */
function ofTool({ tool, project, command }: ToolUse): Finding {
  const changeSet = new ChangeSet(project.changeSet.root);
  tool.setUp(new Project(project.root, changeSet), command);
  const cure = [describeChanges(changeSet), ...changeSet.advice].filter(Boolean);
  const details = [...cure, ...changeSet.doubts].join("\n");
  if (!details) return { state: "ok", summary: tool.role === "install" ? "right" : "has symops" };
  // What no script starts cannot be listed in `ignoreScripts`, so a doubt about it must not fail the doctor.
  if (!cure.length) return { state: command.place ? "?" : "note", summary: "not checked", details };
  if (command.isUnderSymops)
    return { state: "?", summary: "not checked: symops exec may not be enough", details };
  const summary = tool.isClosed ? "symops has no way into it" : "not set up";
  return { state: tool.isPersonal ? "note" : "FAIL", summary, details };
}

/** A command that runs what was built is as right as the builds are. */
function ofOutput(ofBuilds: readonly Finding[]): Finding {
  if (ofBuilds.length && ofBuilds.every(({ state }) => state === "ok"))
    return { state: "ok", summary: "it runs the output of a build that has symops" };
  return {
    state: "?",
    summary: "not checked: it runs the output of a build that is not known to have symops",
  };
}

function ofUnknown({ command }: Use): Finding {
  const summary = "not checked: the doctor does not know this command";
  const details = command.isUnderSymops
    ? "symops exec compiles the files that Node loads, and not those that a bundler reads."
    : `A program that has Node load your files needs symops exec. A bundler needs a plugin: see ${STACKS}.`;
  return { state: "?", summary, details };
}

export const IGNORING = `If a script needs nothing more, list it under "ignoreScripts" in ${CONFIG_FILE}.`;
