// Reads the chosen files, and says what is to be done with each operator in them.
import { isBuiltin } from "node:module";
import { basename } from "node:path";
import type TS from "typescript";
import { append, keyNames } from "../../compiler";
import { optionsFor, readText } from "../../system";
import { mayOverload, PlainMethods } from "../../types";
import type { Home, Projects } from "./Projects";
import { keysIn } from "./read/keys";
import { isOperatorError, readFile } from "./read/read-file";
import { untypedPlaces } from "./read/untyped";
import type { Ejection, Note } from "./Rewrite";

export interface Survey {
  readonly ejections: ReadonlyMap<Home, readonly Ejection[]>;
  /** The texts of the files that have no types. */
  readonly untyped: ReadonlyMap<string, string>;
  /** The errors that leave it open what an operator means. With any, there are no ejections. */
  readonly errors: readonly Note[];
  readonly undecided: readonly Note[];
  /** The same, in files that no import connects with an overloading class. */
  readonly unlikely: readonly Note[];
  /** The operators that are native if their inferred types are true. */
  readonly guessed: readonly Note[];
}

export function survey(projects: Projects, files: readonly string[], isThorough: boolean): Survey {
  const homes = new Map<Home, string[]>();
  const untyped = new Map<string, string>();
  for (const file of files) {
    const home = /\.([cm]?[jt]s|[jt]sx)$/.test(file) ? projects.find(file) : undefined;
    if (home) append(homes, home, file);
    else untyped.set(file, readText(file));
  }
  const views = [...homes.keys()].map(({ project }) => project.views);
  const overloading = [...new Set(views.flatMap((each) => each.overloading))];
  const keys = new Set([...keysIn(overloading.map(readText), true), ...keysIn(untyped.values(), false)]);
  const near = new Set(
    views.flatMap((each) => (each.canOverload ? [...each.graph.upstream([...each.reachedByOverloads])] : [])),
  );

  const [errors, doubts, guessed]: Note[][] = [[], [], []];
  const ejections = new Map<Home, Ejection[]>();
  for (const [home, own] of homes) {
    const { project } = home;
    project.views.settleAll(() => project.check());
    const { queries, root } = project.check();
    const trees = project.views.all().map(({ fileName }) => root(fileName) as TS.SourceFile);
    const reading = { project, keys, isThorough, methods: new PlainMethods(queries, trees) };
    for (const fileName of own) {
      const view = project.views.get(fileName)!;
      const problems = project.problemsIn(fileName);
      for (const { start, end, code, text } of problems.filter((each) => isOperatorError(view, each)))
        errors.push({ fileName, text: view.source, start, end, reason: `error TS${code}: ${text}` });
      if (errors.length) continue;
      const ejection = readFile(reading, fileName, problems);
      append(ejections, home, ejection);
      doubts.push(...ejection.undecided);
      guessed.push(...ejection.guessed);
    }
  }

  const imported = importedNames([
    ...untyped.values(),
    ...views.flatMap((each) => each.all().map(({ source }) => source)),
  ]);
  for (const [file, text] of untyped) {
    const options = optionsFor(file);
    if (options.scope === "none") continue;
    doubts.push(...untypedPlaces(file, text, options, keys));
    // The compiler would have loaded the runtime for it.
    const key = /\[Symbol\.(\w+)\]/g;
    const named = [...text.matchAll(key)].find(([, name]) => keyNames.has(name));
    if (named && !/(import|require\()\s*["']symops["']|NotImplemented/.test(text)) {
      const span = { start: named.index, end: named.index + named[0].length };
      doubts.push({
        fileName: file,
        text,
        ...span,
        reason: 'it names a key, so its file needs import "symops"',
      });
    }
    if (
      mayOverload(file, text) ||
      importsCode(text) ||
      imported.has(stemOf(file)) ||
      !/\.[cm]?[jt]sx?$/.test(file)
    )
      near.add(file);
  }
  const isNear = ({ fileName }: Note): boolean => near.has(fileName);
  return {
    ejections,
    untyped,
    errors,
    guessed,
    undecided: doubts.filter(isNear),
    unlikely: doubts.filter((each) => !isNear(each)),
  };
}

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;
const stemOf = (path: string): string => basename(path).replace(/\.\w+$/, "");

/** Whether it imports anything but Node's modules. An installed package may overload too. */
function importsCode(text: string): boolean {
  return [...text.matchAll(SPECIFIER)].some(([, name]) => !isBuiltin(name));
}

/** The last part of each module name in these texts. */
function importedNames(texts: readonly string[]): Set<string> {
  return new Set(texts.flatMap((text) => [...text.matchAll(SPECIFIER)].map(([, name]) => stemOf(name))));
}
