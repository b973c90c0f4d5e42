// The programs that the scripts of package.json start.
import { insert } from "../edit/insert";
import { MANIFEST, type Project } from "../Project";
import { isWorkspace } from "../workspace";
import { Command, type ScriptPlace } from "./Command";
import { splitCommands, type Word } from "./words";
import { PACKAGE_MANAGERS, unwrap, type Unwrapped } from "./wrappers";

/** The name of a command that only starts other scripts, of this package or of its workspace. Each is checked itself. */
export const OTHER_SCRIPTS = "(other scripts)";

/** These take commands in quotes. */
const RUNNERS = /^(concurrently|conc)$/;
const RUNNERS_VALUE = /^(-[ncpmst]|--(names|prefix(-colors)?|success|max-processes))$/;
const OTHER_FOLDER = /^(-C|--(prefix|cwd|dir))(=|$)/;

function startsOtherScripts({ program, words }: Unwrapped, scripts: object): boolean {
  const args = words.slice(1).map(({ text }) => text);
  if (/^(run-[sp]|npm-run-all2?|turbo|lerna)$|^(npm|pnpm|yarn|bun):/.test(program))
    return !args.includes("exec");
  if (program === "node") return args[0] === "--run";
  if (program !== "bun")
    return PACKAGE_MANAGERS.test(program) && !args.some((arg) => /^(exec|dlx|x)$/.test(arg));
  const name = args[0] === "run" ? args[1] : args[0]?.replace(/^(test|build)$/, "");
  return Object.hasOwn(scripts, name) || args.includes("--filter");
}

/** For `npm run test -- --config b.js`: the script, and the words that are added to its end. */
function extensionOf(
  { program, words }: Unwrapped,
  scripts: object,
): [script: string, added: Word[]] | undefined {
  const [name, ...rest] = words.slice(/^run(-script)?$/.test(words[1]?.text) ? 2 : 1);
  const dashes = rest.findIndex(({ text }) => text === "--");
  const added = program === "npm" && dashes < 0 ? [] : rest.slice(dashes + 1);
  return PACKAGE_MANAGERS.test(program) && added.length && Object.hasOwn(scripts, name.text)
    ? [name.text, added]
    : undefined;
}

/** The commands of one script. `around` are the scripts that have started it. */
export function commandsOf(project: Project, script: string, around: readonly string[] = []): Command[] {
  const scripts = project.manifest.scripts!;
  const commands: Command[] = [];
  const nextPlace = (): ScriptPlace => ({ script, index: commands.length });
  const addUnknown = (words: readonly Word[], lead: readonly Word[] = []): void =>
    void commands.push(new Command(lead, words, "", 0, nextPlace()));
  /** The `export A=1` and `set A=1` so far. */
  const settings: Word[] = [];
  // What a substitution gives is not known, nor what holds in another folder.
  let isUnderstood = !/\$\(|`/.test(scripts[script]);

  const addOthers = (found: Unwrapped): void => {
    const isElsewhere = !isUnderstood || found.words.some(({ text }) => OTHER_FOLDER.test(text));
    if (isElsewhere && !isWorkspace(project)) return addUnknown(found.words, found.lead);
    const [other, added] = (!isElsewhere && extensionOf(found, scripts)) || [];
    const last =
      other && !around.includes(other) ? commandsOf(project, other, [...around, script]).at(-1) : undefined;
    const place = { ...nextPlace(), origin: last?.place?.origin ?? last?.place };
    commands.push(
      last
        ? new Command([...found.lead, ...last.lead], [...last.words, ...added!], last.program, 0, place)
        : new Command([], found.words, OTHER_SCRIPTS, 0, place),
    );
  };

  const add = (given: readonly Word[]): void => {
    const found = unwrap(given, project);
    const { lead, words, program, start } = found;
    if (/^(export|set)$/.test(program)) settings.push(...words, { raw: "&&", text: "&&", start });
    else if (/^(cd|pushd)$/.test(program)) isUnderstood = false;
    else if (RUNNERS.test(program))
      words.forEach((word, index) => index && !RUNNERS_VALUE.test(words[index - 1].text) && addQuoted(word));
    else if (startsOtherScripts(found, scripts)) addOthers(found);
    else if (isUnderstood)
      commands.push(new Command([...settings, ...lead], words, program, start, nextPlace()));
    else addUnknown(words, lead);
  };

  const addQuoted = (word: Word): void => {
    const { raw, text, start } = word;
    if (raw.includes("\\")) addUnknown([word]);
    else if (!raw.startsWith("-")) splitCommands(text, start + Number(raw !== text)).forEach(add);
  };

  splitCommands(scripts[script]).forEach(add);
  return commands;
}

/** A command that no script has. */
export function impliedCommand(project: Project, line: string): Command {
  const [given] = splitCommands(line);
  const { lead = [], words = [], program = "" } = given ? unwrap(given, project) : {};
  return new Command(lead, words, program, 0);
}

/** Gives the script of a command a new text. `edit` is given the command as it now stands there. */
export function editScript(
  project: Project,
  command: Command,
  edit: (text: string, now: Command) => string,
): void {
  const place = command.place?.origin ?? command.place;
  if (!place) return;
  const text = edit(project.manifest.scripts![place.script], commandsOf(project, place.script)[place.index]);
  project.changeJson(MANIFEST, ["scripts", place.script], text);
}

/** mocha  →  symops exec mocha, and tsc  →  symops tsc */
export function putUnderSymops(project: Project, command: Command): void {
  if (command.isUnderSymops) return;
  editScript(project, command, (text, { start, words: [program], isUnderSymops }) => {
    if (isUnderSymops) return text;
    return program.text === "tsc"
      ? insert(text, program.start, "symops ")
      : insert(text, start, "symops exec ");
  });
}
