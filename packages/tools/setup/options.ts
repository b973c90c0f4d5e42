// `scope` and `unmatched`: the config that `init` writes, and the comparison that `doctor` makes.
import { join, relative } from "node:path";
import { checkOptions, type Options, resolveOptions } from "../../compiler";
import { CONFIG_FILE, configOfFolder, withSlashes } from "../../system";
import { UNREADABLE } from "./edit/find";
import type { Finding } from "./findings";
import type { Project } from "./Project";
import type { OwnOptions } from "./tools/tool";
import type { ToolUse } from "./tools/uses";

const KEYS = ["scope", "unmatched"] as const;

/** An app's own code may rely on `{} + 1`, so only classes that overload should start to throw. */
const FOR_AN_APP: Options = { unmatched: "throw-if-overloading" };

/** Adds a config, if none applies yet. `existing` has the options of the hosts that were set up before. */
export function addConfig(project: Project, existing: readonly OwnOptions[]): void {
  if (configOfFolder(project.root) || (existing.length && !project.changeSet.changes.size)) return;
  // New hosts follow the existing ones. A key that one of those leaves out stays out, or its behaviour would change.
  const shared = KEYS.filter((key) => existing.every((own) => own[key] && own[key] !== UNREADABLE));
  const options = existing.length
    ? checkOptions(Object.fromEntries(shared.map((key) => [key, existing[0][key]])))
    : FOR_AN_APP;
  const config = { $schema: "./node_modules/symops/schema.json", ...options };
  project.change(CONFIG_FILE, `${JSON.stringify(config, null, 2)}\n`);
}

/** If hosts have different values for a key: a line for each, and the cure. */
function disagreement(project: Project, hosts: readonly OwnOptions[], key: (typeof KEYS)[number]): string {
  const config = configOfFolder(join(project.root, project.sourceFolder));
  const configFile = config ? withSlashes(relative(project.root, config.file)) : CONFIG_FILE;
  const origin = config?.options[key] ? `from ${configFile}` : "the default";
  const readable = hosts.filter((own) => own[key] !== UNREADABLE);
  const valueIn = (own: OwnOptions): string =>
    JSON.stringify(own[key] ?? resolveOptions(config?.options)[key]);
  if (new Set(readable.map(valueIn)).size < 2) return "";
  const lines = readable.map((own) => `${own.file}: ${valueIn(own)}${own[key] ? "" : ` (${origin})`}`);
  const overriding = new Set(readable.filter((own) => own[key]).map(({ file }) => file));
  const cure = `Set "${key}" in ${configFile}, and remove it from ${[...overriding].join(" and ")}.`;
  return [...new Set(lines), cure].join("\n");
}

export function compareOptions(project: Project, uses: readonly ToolUse[]): Finding[] {
  const hosts = uses.flatMap(({ tool: { name, ownOptions }, command }): OwnOptions[] => {
    const found = ownOptions?.(project, command);
    // It works, but is given symops somewhere that we do not read.
    return found?.length === 0
      ? [{ file: `${name}'s config`, scope: UNREADABLE, unmatched: UNREADABLE }]
      : (found ?? []);
  });
  const findings = KEYS.flatMap((key): Finding[] => {
    const details = disagreement(project, hosts, key);
    const files = [...new Set(hosts.filter((own) => own[key] === UNREADABLE).map(({ file }) => file))];
    const note: Finding = {
      state: "note",
      summary: `"${key}" cannot be read from ${files.join(" or ")}, so check it yourself`,
    };
    const failure: Finding = { state: "FAIL", summary: `the tools disagree on "${key}"`, details };
    return [...(details ? [failure] : []), ...(files.length ? [note] : [])];
  });
  if (findings.length || new Set(hosts.map(({ file }) => file)).size < 2) return findings;
  return [{ state: "ok", summary: 'the tools agree on "scope" and "unmatched"' }];
}
