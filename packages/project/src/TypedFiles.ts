import { createHash } from "node:crypto";
import type TS from "typescript";
import { assignsFromSealedCode, Beliefs, type CheckedProgram, remember } from "../../checker/src";
import type { Adapter } from "../../compiler/src";
import { digest, during } from "../../environment/src";
import { adaptersBehind, isReported } from "../../type-view/src";
import { isJavaScript } from "../../typescript-syntax/src";
import { describeConstant } from "./constants";
import { guessTypes, NO_GUESSES } from "./fusion/guess";
import { Library } from "./fusion/Library";
import { Linker } from "./fusion/Linker";
import { stampsOf } from "./fusion/Unit";
import { type OperandTypes, operandTypesOf, unprovenIn } from "./operand-types";
import type { ProjectViews } from "./ProjectViews";
import { type TypedFile, typedFileOf } from "./TypedFile";
import type { View } from "./view-files";

interface Entry extends TypedFile {
  /** The source files whose declarations are believed here, each with what its function bodies then had to say. */
  readonly restsOn: ReadonlyMap<string, string>;
  /** The files whose formulas were looked at, each with its stamps. */
  readonly fusesWith: ReadonlyMap<string, bigint>;
}

/** What an answer for a file rests on, beside the file itself and what is global. */
export interface Basis {
  /** Whether it rests on the declarations of the files upstream. */
  readonly usesTypes: boolean;
  /** The other files on whose function bodies it rests, each with what `bodiesOf` gave. */
  readonly bodies: Readonly<Record<string, string>>;
}

interface Current {
  readonly program: CheckedProgram;
  readonly beliefs: Beliefs;
}

interface Check {
  /** Whether an overloading type could get to the file at the time. */
  readonly isReached: boolean;
  readonly isSound: boolean;
}

/** More would save few round trips, and hold more in memory. */
const FILES_AT_ONCE = 100;

const HIDES_ERRORS = /(\/\/|\/\*|\*)\s*@ts-(expect-error|ignore|nocheck)\b/;
const CHECK = /^\s*\/\/\/?\s*@ts-check\b/m;
const NO_CHECK = /@ts-nocheck\b/;

const hash = (text: string): bigint => createHash("sha256").update(text).digest().readBigUInt64BE();
/** For each version of a file, a hash of all in it that other files can rest on. */
const outlines = new WeakMap<View, bigint>();

/** What the bodies of a file's sealed functions can change in other files, short of a type error that is reported. */
function influenceOfBodies(views: ProjectViews, fileName: string): string {
  const { source } = views.get(fileName)!;
  return assignsFromSealedCode(views.kinds.SyntaxKind, views.treeOf(fileName)!)
    ? source
    : String(HIDES_ERRORS.test(source));
}

/** What is believed of the operands in a project's files. It lasts through edits. */
export class TypedFiles {
  library: Library;
  private readonly entries = new Map<string, Entry>();
  private readonly checked = new Map<string, Check>();
  private readonly influences = new Map<string, string>();
  private readonly formulas = new Map<string, bigint>();
  private readonly bodies = new Map<string, string>();
  private readonly versions = new Map<string, bigint>();
  private current: Current | undefined;

  /** `check` gives a program of the views' present texts. */
  constructor(
    private readonly views: ProjectViews,
    private readonly check: () => CheckedProgram,
  ) {
    this.library = new Library(views);
  }

  of(fileName: string): TypedFile {
    this.prepare([fileName]);
    return this.entries.get(fileName)!;
  }

  /** For a host that knows which files it will ask about. That takes less time than one file after another. */
  prepare(fileNames: readonly string[]): void {
    const views = fileNames.filter((name) => !this.entries.has(name)).map((name) => this.views.get(name)!);
    for (let from = 0; from < views.length; from += FILES_AT_ONCE)
      during("typing operands", () => this.createEntries(views.slice(from, from + FILES_AT_ONCE)));
  }

  basisOf(fileName: string): Basis {
    const { restsOn, fusesWith } = this.of(fileName) as Entry;
    const others = [...restsOn.keys(), ...fusesWith.keys()].filter(
      (name) => name !== fileName && this.views.get(name),
    );
    const bodies = Object.fromEntries(others.map((name) => [name, this.bodiesOf(name)]));
    return { usesTypes: this.views.get(fileName)!.sites.length > 0, bodies };
  }

  /** Differs whenever what the bodies of a file's functions mean to other files does. */
  bodiesOf(fileName: string): string {
    return remember(this.bodies, fileName, () =>
      digest(`${this.formulasOf(fileName)} ${this.influenceOf(fileName)}`),
    );
  }

  /** The adapters that a file must load. A host may use these where it cannot follow changes to the types. */
  adaptersOf(fileName: string): Adapter[] {
    const view = this.views.get(fileName)!;
    return view.sites.length && this.views.hasAdapters ? adaptersBehind(view, this.start().program) : [];
  }

  /**
   * The files on which a file's output rests: those that declare what it believes, and those whose inferred types pick
   * the forms of its guards. A file with no operator in question rests on none.
   */
  dependenciesOf(fileName: string): Iterable<string> {
    return this.views.get(fileName)?.sites.length ? this.views.graph.upstream([fileName]) : [];
  }

  /** Differs whenever something that a file rests on does. `versionOf` speaks for a file that is not the user's. */
  versionOf(fileName: string, versionOf: (fileName: string) => string): bigint {
    const own = this.views.get(fileName);
    let sum = own ? hash(this.library.adaptedIn(own).join()) : 0n;
    for (const name of this.dependenciesOf(fileName)) {
      const view = this.views.get(name);
      if (view && !outlines.has(view))
        outlines.set(view, hash(view.options.scope + view.outline + influenceOfBodies(this.views, name)));
      if (!view && !this.versions.has(name)) this.versions.set(name, hash(versionOf(name)));
      sum += view ? outlines.get(view)! : this.versions.get(name)!;
      if (view) sum += this.formulasOf(name);
    }
    return sum;
  }

  /**
   * For `ProjectViews.update`. A constant that is computed in a new way mostly keeps its type, and may be the start of a
   * long chain. It is compared in the last program, which is still at hand, and in the new one.
   */
  readonly sift = (fileName: string, names: ReadonlySet<string>): ReadonlySet<string> => {
    const describe = ({ program, beliefs }: Current, name: string): string | undefined =>
      describeConstant(program, beliefs, fileName, name);
    const last = this.current;
    // Whether the file's annotations count is asked of the last program too.
    const before = last && this.checked.has(fileName) ? [...names].map((name) => describe(last, name)) : [];
    if (!before.some(Boolean)) return names;
    this.current = undefined;
    const check = this.checked.get(fileName)!;
    this.checked.delete(fileName);
    const now = this.start();
    const changed = [...names].filter(
      (name, index) => !before[index] || before[index] !== describe(now, name),
    );
    return this.isChecked(fileName) === check.isSound ? new Set(changed) : names;
  };

  /** Takes the files whose types an edit may have changed, and adds those that believed what no longer holds. */
  forget(edited: ReadonlySet<string>): Set<string> {
    this.current = undefined;
    this.library = new Library(this.views);
    this.formulas.clear();
    this.bodies.clear();
    const hasMoved = ([name, { isReached }]: [string, Check]): boolean =>
      isReached !== this.views.reachedByOverloads.has(name);
    const affected = new Set([...edited, ...[...this.checked].filter(hasMoved).map(([name]) => name)]);
    for (const fileName of affected)
      for (const known of [this.entries, this.checked, this.influences, this.versions])
        known.delete(fileName);
    const stale = new Set(affected);
    for (const [fileName, entry] of this.entries) {
      const { restsOn } = entry;
      const hasChanged = (name: string): boolean =>
        restsOn.has(name) && (!this.views.get(name) || restsOn.get(name) !== this.influenceOf(name));
      if (![...affected].some(hasChanged) && this.fusesAsBefore(fileName, entry)) continue;
      stale.add(fileName);
      this.entries.delete(fileName);
    }
    return stale;
  }

  private fusesAsBefore(fileName: string, { guesses, fusesWith }: Entry): boolean {
    const view = this.views.get(fileName);
    if (!view || this.library.adaptedIn(view).join() !== guesses.adapted.join()) return false;
    return [...fusesWith].every(([name, formulas]) => this.formulasOf(name) === formulas);
  }

  private formulasOf(fileName: string): bigint {
    return remember(this.formulas, fileName, () => hash(stampsOf(this.library.unitOf(fileName))));
  }

  /** The files are looked at side by side, so that their questions can be sent together. */
  private createEntries(views: readonly View[]): void {
    this.views.read(views);
    const open: View[] = [];
    for (const view of views) {
      if (unprovenIn(view).length) open.push(view);
      else this.entries.set(view.fileName, this.provenEntry(view));
    }
    if (!open.length) return;
    const { program, beliefs } = this.start();
    const located = open.map((view) => view.locate(unprovenIn(view), program.root(view.fileName)));
    const asked = program.queries.dialect.together(
      open.map((view, index) => () => (this.isChecked(view.fileName) ? [...located[index].values()] : [])),
    );
    const answers = beliefs.of(asked.flat()).values();
    for (const [index, view] of open.entries()) {
      const believed = new Map(asked[index].map((node) => [node, answers.next().value!]));
      const types = operandTypesOf(view, program.checker, located[index], believed);
      const sources = beliefs.filesBehind(asked[index]).filter(({ fileName }) => this.views.get(fileName));
      this.entries.set(view.fileName, this.typedEntry(view, types, sources));
    }
  }

  private provenEntry(view: View): Entry {
    const typed = typedFileOf(view, new Map(), [], NO_GUESSES, this.library.adaptedIn(view));
    return { ...typed, restsOn: new Map(), fusesWith: new Map() };
  }

  private typedEntry(view: View, types: OperandTypes, sources: readonly TS.SourceFile[]): Entry {
    const linker = new Linker(this.library, view.fileName);
    const guessed = guessTypes(view, this.start().program, linker);
    return {
      ...typedFileOf(view, types, this.adaptersOf(view.fileName), guessed, this.library.adaptedIn(view)),
      restsOn: new Map(sources.map(({ fileName }) => [fileName, this.influenceOf(fileName)])),
      fusesWith: new Map([...linker.consulted].map((fileName) => [fileName, this.formulasOf(fileName)])),
    };
  }

  private start(): Current {
    if (!this.current) {
      // Values are followed into other files, so every view has to be right.
      this.views.settleAll(this.check);
      const program = this.check();
      const beliefs = new Beliefs(program.queries, program.checker.members, ({ fileName }) =>
        this.isChecked(fileName),
      );
      this.current = { program, beliefs };
    }
    return this.current;
  }

  private influenceOf(fileName: string): string {
    return remember(this.influences, fileName, () =>
      this.isChecked(fileName) ? influenceOfBodies(this.views, fileName) : "unchecked",
    );
  }

  /** Whether a file's annotations count. Those of installed packages and of declaration files are taken at their word. */
  private isChecked(fileName: string): boolean {
    const view = this.views.get(fileName);
    if (!view) return !isJavaScript(fileName);
    const isReached = this.views.reachedByOverloads.has(fileName);
    return remember(this.checked, fileName, () => ({ isReached, isSound: this.isSound(view) })).isSound;
  }

  /** A type error can put an overloading object behind any annotation of its file, if that file can meet one. */
  private isSound(view: View): boolean {
    const { fileName, source } = view;
    const { queries, root } = this.start().program;
    const { noCheck, checkJs } = queries.options;
    if (isJavaScript(fileName) && (NO_CHECK.test(source) || !(checkJs || CHECK.test(source)))) return false;
    if (!this.views.reachedByOverloads.has(fileName)) return true;
    if (noCheck || HIDES_ERRORS.test(source)) return false;
    const errors = during("checking types", () => queries.dialect.errorsIn(root(fileName) as TS.SourceFile));
    return !errors.some((error) => isReported(view, error));
  }
}
