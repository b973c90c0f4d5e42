// The programs that the scripts of package.json start.
import { insert } from "../edit/insert";
import { MANIFEST, type Project } from "../Project";
import { Command, type Place } from "./Command";
import { splitCommands, type Word } from "./words";

/** These run the command that follows their own arguments. */
const WRAPPERS = /^(cross-env|env|dotenv|dotenvx|env-cmd|c8|nyc)$/;
/** The flags of those that take a value. */
const WITH_VALUE =
  /^(-[efvrxno]|--(env|file|env-file|reporter|exclude|include|require|extension|reports?-dir|temp-dir(ectory)?|lines|branches|functions|statements|src|config))$/;
const PACKAGE_MANAGERS = /^(npm|pnpm|yarn|bun)$/;
/** These take commands in quotes. */
const RUNNERS = /^(concurrently|conc)$/;

/** The name of a command that only starts other scripts, of this package or of others. Each of those is checked itself. */
export const OTHER_SCRIPTS = "(other scripts)";

/** `jest` for `node_modules/jest/bin/jest.js` and `./node_modules/.bin/jest`. */
function nameOf({ text }: Word): string {
  const [, command, installed] = /node_modules[\\/](?:\.bin[\\/](.+)|([\w.-]+)[\\/])/.exec(text) ?? [];
  return installed === "typescript" ? "tsc" : (command ?? installed ?? text.replace(/(?<=.)@[\w.^~]+$/, ""));
}

/** How many words make up a way to start an installed command, such as `pnpm exec`. */
function launcherAt(words: readonly Word[], scripts: object): number {
  const [first, second = "", third = ""] = words.map(({ text }) => text);
  if (first === "npx" || first === "bunx")
    return 1 + words.slice(1).findIndex(({ text }) => !/^(-y|--yes|--no(-install)?|--)$/.test(text));
  if (!PACKAGE_MANAGERS.test(first)) return 0;
  if (second === "exec" || second === "x") return third === "--" ? 3 : 2;
  const isOwnWord =
    /^(-|run$|workspaces?$|install$|pack$|publish$|version$)/.test(second) || Object.hasOwn(scripts, second);
  return (first === "yarn" || first === "pnpm") && !isOwnWord ? 1 : 0;
}

/** How many words a wrapper and its own arguments are. */
function wrapperAt(words: readonly Word[]): number {
  const texts = words.map(({ text }) => text);
  if (texts[0] === "symops") return texts[1] === "exec" ? 2 : Number(texts[1] === "tsc");
  // node --experimental-vm-modules node_modules/jest/bin/jest.js
  const afterFlags = texts.findIndex(
    (text, index) => index && !text.startsWith("-") && !/^(-r|--require|--import)$/.test(texts[index - 1]),
  );
  if (texts[0] === "node") return texts[afterFlags]?.includes("node_modules") ? afterFlags : 0;
  if (!WRAPPERS.test(texts[0])) return Number(/^\w+=/.test(texts[0]));
  if (/^(dotenvx?|env-cmd)$/.test(texts[0]) && texts.includes("--")) return texts.indexOf("--") + 1;
  return Math.max(
    0,
    texts.findIndex((text, index) => index && !text.startsWith("-") && !WITH_VALUE.test(texts[index - 1])),
  );
}

function startsOtherScripts([first, ...args]: readonly string[], scripts: object): boolean {
  if (/^(run-[sp]|npm-run-all2?|turbo|lerna)$/.test(first) || /^(npm|pnpm|yarn|bun):/.test(first))
    return !args.includes("exec");
  if (first === "node") return args[0] === "--run";
  if (first === "bun")
    return (
      Object.hasOwn(
        scripts,
        args[0] === "run" ? args[1] : args[0] === "test" || args[0] === "build" ? "" : args[0],
      ) || args.includes("--filter")
    );
  return PACKAGE_MANAGERS.test(first) && !args.some((arg) => /^(exec|dlx|x)$/.test(arg));
}

/** Takes away what stands before the program. */
function commandOf(given: readonly Word[], project: Project, place?: Place): Command {
  const scripts = project.manifest.scripts ?? {};
  const lead: Word[] = [];
  let [words, start] = [given, undefined as number | undefined];
  for (;;) {
    const launcher = launcherAt(words, scripts);
    const length = launcher || wrapperAt(words);
    if (!length || length >= words.length) break;
    // Nothing can come between `node` and its script, nor between `npx` and a program that it has to fetch.
    const fetches = launcher && /x$/.test(words[0].text) && !project.depends(words[length].text);
    if (words[0].text === "node" || fetches) start ??= words[0].start;
    if (!launcher) lead.push(...words.slice(0, length));
    words = words.slice(length);
  }
  const isOther = startsOtherScripts(
    words.map(({ text }) => text),
    scripts,
  );
  return new Command(lead, words, isOther ? OTHER_SCRIPTS : nameOf(words[0]), start ?? words[0].start, place);
}

/** The commands of one script. */
export function commandsOf(project: Project, script: string): Command[] {
  const text = project.manifest.scripts![script];
  const commands: Command[] = [];
  // What a substitution gives is not known, nor what holds in another folder or under other variables.
  let isUnderstood = !/\$\(|`/.test(text);
  const add = (words: readonly Word[]): void => {
    const place = { script, index: commands.length };
    const command = commandOf(words, project, place);
    isUnderstood &&= !/^(cd|pushd|export|set|source|\.)$/.test(command.program);
    if (!RUNNERS.test(command.program)) {
      const isKnown = isUnderstood || command.program === OTHER_SCRIPTS;
      if (!/^(cd|pushd|export|set)$/.test(command.program))
        commands.push(isKnown ? command : new Command([], words, "", 0, place));
      return;
    }
    for (const [index, { raw, text: inner, start }] of command.words.entries()) {
      const isValue = /^(-[ncpmst]|--(names|prefix(-colors)?|success|max-processes))$/.test(
        command.words[index - 1]?.text ?? "",
      );
      if (!index || isValue || raw.startsWith("-")) continue;
      if (raw.includes("\\"))
        commands.push(new Command([], [command.words[index]], "", 0, { script, index: commands.length }));
      else splitCommands(inner, start + Number(raw !== inner)).forEach(add);
    }
  };
  splitCommands(text).forEach(add);
  return commands;
}

/** A command that no script has. */
export function impliedCommand(project: Project, line: string): Command {
  const [words] = splitCommands(line);
  return words ? commandOf(words, project) : new Command([], [], "", 0);
}

/** Gives the script of a command a new text. `edit` is given the command as it now stands there. */
export function editScript(
  project: Project,
  { place }: Command,
  edit: (text: string, now: Command) => string,
): void {
  if (!place) return;
  const text = edit(project.manifest.scripts![place.script], commandsOf(project, place.script)[place.index]);
  project.changeJson(MANIFEST, ["scripts", place.script], text);
}

/** mocha  →  symops exec mocha, and tsc  →  symops tsc */
export function putUnderSymops(project: Project, command: Command): void {
  if (command.isUnderSymops) return;
  editScript(project, command, (text, { start, words: [program] }) =>
    program.text === "tsc" ? insert(text, program.start, "symops ") : insert(text, start, "symops exec "),
  );
}
