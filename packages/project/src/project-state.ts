// A project at one moment, in a form that another process can compare with its own.
import { dirname, posix } from "node:path";
import type { Span } from "../../compiler/src";
import { cacheKey, digest, digestOfFile, foldersUpFrom } from "../../environment/src";
import { mayDefine } from "../../estree/src";
import { isJavaScript } from "../../typescript-syntax/src";
import type { LiveProject } from "./Engine";
import { reachOfEdit, type Statement } from "./statements";

export type Project = Pick<LiveProject, "views" | "typed">;

/** What of a file other files' types can depend on. */
interface Shape {
  /** A digest of all of that. */
  readonly outline: string;
  /** Each with a digest in place of its text. */
  readonly statements: readonly Omit<Statement, keyof Span>[];
}

/** One of the user's sources that only its importers can see. */
interface Module {
  readonly digest: string;
  /** Of its options, of the files that its imports lead to, and of whether it may overload. */
  readonly links: string;
  /** It is not known of a file that no one has asked about. */
  shape?: Shape;
}

export interface ProjectState {
  /** A digest of all that is not in `modules`. Any file may rest on any of that. */
  readonly setting: string;
  /** In the compiler's order. */
  readonly modules: Record<string, Module>;
  /** The digests of the package.json files that may say how a file is read. One that is missing has an empty one. */
  readonly manifests: Record<string, string>;
  /** Those of them that are there. */
  readonly packages: readonly string[];
}

export function stateOf(
  { views, typed }: Project,
  before: ProjectState | undefined,
  readSince: number,
): ProjectState {
  const { graph, sources } = views;
  const modules: ProjectState["modules"] = {};
  const others: unknown[] = [];
  const overloading = new Set(views.overloading);
  const folders = new Set<string>();
  for (const fileName of sources!.files.keys()) {
    const text = sources!.digestOf(fileName);
    const view = views.get(fileName);
    const links = JSON.stringify([view?.options, graph.importsOf(fileName), overloading.has(fileName)]);
    if (text !== undefined) folders.add(dirname(fileName));
    if (!view || graph.isGlobal(fileName)) others.push(fileName, text, links);
    else modules[fileName] = { digest: text!, links: digest(links) };
  }
  for (const [fileName, module] of Object.entries(modules))
    if (isSameModule(before?.modules[fileName], module)) module.shape = before!.modules[fileName].shape;

  const paths = [...new Set([...folders].flatMap(foldersUpFrom))].map((each) =>
    posix.join(each, "package.json"),
  );
  const manifests = Object.fromEntries(paths.map((path) => [path, digestOfFile(path, readSince)]));
  const present = Object.entries(manifests).filter(([, text]) => text);
  const setting = cacheKey(sources!.setup, others, present.sort(), views.canOverload, typed.library.adapted);
  return { setting, modules, manifests, packages: present.map(([path]) => path) };
}

export function isSameModule(before: Module | undefined, now: Module): boolean {
  return before?.digest === now.digest && before.links === now.links;
}

/** In JavaScript a body can declare a field, and where a class is stamped a body can decide whether it has formulas. */
export function shapeOf({ views, typed }: Project, fileName: string): Shape {
  const view = views.get(fileName)!;
  const { source, outline, options } = view;
  const isWhole = isJavaScript(fileName) || mayDefine(source, options, typed.library.adaptedIn(view));
  return {
    outline: digest(isWhole ? source : outline),
    statements: views
      .statementsOf(fileName)
      .map(({ text, names, touches, isMutable }) => ({ text: digest(text), names, touches, isMutable })),
  };
}

/** The names whose types an edit of a file can have changed. Nothing, if it may have changed more than names. */
export function namesChangedIn(
  { views }: Project,
  fileName: string,
  before: Shape,
): ReadonlySet<string> | undefined {
  // There a comment after the last statement can declare a type.
  if (isJavaScript(fileName)) return undefined;
  const now = views.statementsOf(fileName);
  const texts = new Map(now.map(({ text }) => [digest(text), text]));
  // A statement that is gone may have assigned any variable.
  const unknown = `/* ${now.flatMap(({ names, isMutable }) => (isMutable && names) || []).join(" ")} */`;
  const old = before.statements.map((each) => ({
    ...each,
    start: 0,
    end: 0,
    text: texts.get(each.text) ?? unknown,
  }));
  return reachOfEdit(old, now)?.names;
}
