// What may stand before the program that a command is about.
import type { Project } from "../Project";
import type { Word } from "./words";

/** These run the command that follows their own arguments. */
const WRAPPERS = /^(cross-env|env|dotenv|dotenvx|env-cmd|c8|nyc)$/;
/** The flags of those that take a value. */
const WITH_VALUE =
  /^(-[efvrxno]|--(env|file|env-file|reporter|exclude|include|require|extension|reports?-dir|temp-dir(ectory)?|lines|branches|functions|statements|src|config))$/;
export const PACKAGE_MANAGERS = /^(npm|pnpm|yarn|bun)$/;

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

export interface Unwrapped {
  readonly lead: readonly Word[];
  readonly words: readonly Word[];
  readonly program: string;
  /** Where words can be put before the program. */
  readonly start: number;
}

export function unwrap(given: readonly Word[], project: Project): Unwrapped {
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
  return { lead, words, program: nameOf(words[0]), start: start ?? words[0].start };
}
