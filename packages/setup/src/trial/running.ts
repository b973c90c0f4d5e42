// Trials of commands that run code. The user's files are replaced by one that throws its result, so none of them runs.
import { posix } from "node:path";
import { type Copy, NAME } from "./Copy";
import { type Outcome, run } from "./run";
import { type Evidence, isSource, isTypeScript, type Trial } from "./trial";

const VERDICT = /operators:(works|fails)|cannot be applied to types/;
const CLAIM = "compiled in a test file";
const TIME_LIMIT_MS = 120_000;

/** The text is joined so that a quoted source line cannot match. */
const RESULT =
  '["operators", Object({ [Symbol.for("+")]: () => "works", toString: () => "fails" }) + ""].join(":")';
const THROW = `// @ts-ignore\nthrow new Error(${RESULT});`;

/** A runner that checks types, as ts-node does, must know operators too. */
const TYPED = `/// <reference types="symops" />
"use operators";
void ((value: { [Symbol.add](other: 1): 1 }) => value + 1);`;

function testFileFor(file: string): string {
  return `${isTypeScript(file) ? TYPED : '"use operators";'}\n${THROW}\n`;
}

/** Node may load what an ES module imports in another way than the module itself, so there both are tried. */
function writeTest(copy: Copy, file: string): void {
  const isModule = file.endsWith(".mjs") || (file.endsWith(".js") && copy.project.manifest.type === "module");
  if (!isModule) return copy.write(file, testFileFor(file));
  const imported = posix.join(posix.dirname(file), `_${NAME}`, "imported.js");
  copy.write(imported, `"use operators";\nexport default ${RESULT};\n`);
  copy.write(
    file,
    `"use operators";\nimport imported from "./_${NAME}/imported.js";\nthrow new Error([imported, ${RESULT}].join(" "));\n`,
  );
}

function judge({ status, output }: Outcome): Evidence {
  const verdicts = [...output.matchAll(new RegExp(VERDICT, "g"))].map(([, verdict]) => verdict);
  if (!verdicts.length) return { started: status === 0, output };
  return { verdict: verdicts.every((each) => each === "works") ? "works" : "fails", started: true, output };
}

/** For a program such as `node`, with its entry and the files that it loads first. */
export function entryTrial(line: string, entry: string, preloads: readonly string[]): Trial {
  const isPreload = (file: string): boolean =>
    preloads.some((each) => `${file}.`.startsWith(`${posix.normalize(each)}.`));
  return {
    key: line,
    claim: CLAIM,
    async perform(copy) {
      copy.reset();
      copy.leaveNothingOut();
      for (const file of [entry, ...copy.files().filter((each) => isSource(each) && !isPreload(each))])
        copy.write(file, testFileFor(file));
      return judge(await run(copy, line, VERDICT, TIME_LIMIT_MS));
    },
  };
}

/** For a line that is given the path of one new file. */
export function fileTrial(key: string, lineFor: (file: string, copy: Copy) => string): Trial {
  return {
    key,
    claim: CLAIM,
    async perform(copy) {
      copy.reset();
      copy.leaveNothingOut();
      const file = posix.join(copy.project.sourceFolder, `${NAME}.js`);
      copy.write(file, testFileFor(file));
      return judge(await run(copy, lineFor(file, copy), VERDICT, TIME_LIMIT_MS));
    },
  };
}

const DECLARES_TEST = /(^|[^.\w])(describe|it|test|suite|bench|Deno\.test)(\.\w+)*\s*(\(\s*["'`[]|`)/m;

/**
 * For a test runner. One of the user's tests of each kind lends its name, and the others go. If the runner takes none
 * of those, names are made from the `patterns` in its config and arguments.
 */
export function testTrial(line: string, patterns: string): Trial {
  const attempt = async (
    copy: Copy,
    namesFrom: (tests: string[]) => string[],
  ): Promise<Evidence | undefined> => {
    copy.reset();
    copy.leaveNothingOut();
    const tests = copy.files().filter((file) => isSource(file) && DECLARES_TEST.test(copy.read(file)));
    const names = namesFrom(tests);
    for (const file of tests) copy.delete(file);
    for (const file of names) writeTest(copy, file);
    return names.length
      ? judge(await run(copy, line.replaceAll("<scratch>", `"${copy.scratch}"`), undefined, TIME_LIMIT_MS))
      : undefined;
  };
  const kindOf = (file: string): string =>
    line.includes(file)
      ? file
      : file.replace(/[^/.]*(\.[^/]*)$/, "$1").replace(/^((?:[^/]*\/){2}).*\//, "$1");
  return {
    key: line,
    claim: CLAIM,
    async perform(copy) {
      const lent = await attempt(copy, (tests) => [
        ...new Map(tests.map((file) => [kindOf(file), file])).values(),
      ]);
      const named = (extension: string): Promise<Evidence | undefined> =>
        attempt(copy, () => namesMatching(patterns, copy, extension));
      const typed = !lent?.verdict && copy.project.has("tsconfig.json") ? await named(".ts") : lent;
      const last = typed?.verdict ? typed : (await named(".js"))!;
      return last.verdict ? last : (lent ?? typed ?? last);
    },
  };
}

function namesMatching(patterns: string, copy: Copy, extension: string): string[] {
  const found = (pattern: RegExp): string[] => [...patterns.matchAll(pattern)].map(([, text]) => text);
  const folders = [
    copy.project.sourceFolder,
    "test",
    ...found(/(?:["'\s]|<rootDir>\/)(?:\.\/)?(\w[\w/-]*)\/\*/g),
    ...found(/(?:rootDir|testDir|dir)["']?\s*:\s*["'](?:\.\/)?(\w[\w/-]*)/g),
  ];
  const endings = [...found(/[*"'/]\\*([._-][\w-]*(?:spec|test)\w*)\\*\./g), ".test", ".spec"];
  return [
    ...new Set(
      folders.flatMap((folder) => endings.map((ending) => posix.join(folder, NAME + ending + extension))),
    ),
  ];
}
