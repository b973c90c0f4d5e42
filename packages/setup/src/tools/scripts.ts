// The commands in the scripts of package.json.
import { MANIFEST, type Project } from "../Project";

/** What may stand between the start of a command and its name. */
const LEAD = String.raw`\s*(?:(?:\w+=\S*|cross-env|npx|bunx|pnpm(?: exec)?|yarn) +)*`;
/** Commands that take other commands in quotes. */
const RUNNER = /\b(concurrently|nodemon|onchange|chokidar)\b/;

/** Matches the start of each command whose text begins with `command`, a pattern. Its one group is what comes before. */
function startsOf(script: string, command: string): RegExp {
  const quotes = RUNNER.test(script) ? `"'` : "";
  return new RegExp(String.raw`((?:^|[;&|(${quotes}])${LEAD})(?=${command}(?![\w./:@-]))`, "g");
}

export function runs(project: Project, command: string): boolean {
  return Object.values(project.manifest.scripts ?? {}).some((script) =>
    startsOf(script, command).test(script),
  );
}

function editScripts(project: Project, edit: (script: string) => string): void {
  for (const [name, script] of Object.entries(project.manifest.scripts ?? {})) {
    if (edit(script) !== script) project.changeJson(MANIFEST, ["scripts", name], edit(script));
  }
}

/** tsc -b  →  symops tsc -b */
export function putBefore(project: Project, command: string, words: string): void {
  editScripts(project, (script) => script.replace(startsOf(script, command), `$1${words} `));
}

/** node a.js  →  node --import symops/register a.js */
export function putAfter(project: Project, command: string, words: string): void {
  editScripts(project, (script) => {
    const pattern = new RegExp(`${startsOf(script, command).source}(${command})(?![^;&|]*${words})`, "g");
    return script.replace(pattern, `$1$2 ${words}`);
  });
}
