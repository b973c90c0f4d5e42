import type TS from "typescript";
import { type Adapter, remember } from "../../compiler";
import { Library, Linker } from "../../fusion";
import { isJavaScript } from "../../syntax";
import { during } from "../../system";
import { Beliefs } from "../checker/belief/Beliefs";
import type { CheckedProgram } from "../checker/checker";
import { adaptersBehind } from "../view/adapters";
import { isReported } from "../view/diagnostics";
import { guessTypes, NO_GUESSES } from "./class-guesses";
import { Kept } from "./Kept";
import { operandTypesOf, unprovenIn } from "./operand-types";
import type { ProjectViews } from "./ProjectViews";
import { type TypedFile, typedFileOf } from "./TypedFile";
import type { View } from "./view-files";

interface Current {
  readonly program: CheckedProgram;
  readonly beliefs: Beliefs;
  readonly library: Library;
}

/** More would save few round trips, and hold more in memory. */
const FILES_AT_ONCE = 100;

const HIDES_ERRORS = /(\/\/|\/\*|\*)\s*@ts-(expect-error|ignore|nocheck)\b/;
const CHECK = /^\s*\/\/\/?\s*@ts-check\b/m;
const NO_CHECK = /@ts-nocheck\b/;

/** What is believed of the operands in a project's files. It lasts through edits. */
export class TypedFiles {
  private readonly typed: Kept<TypedFile>;
  private readonly checked: Kept<boolean>;
  private current: Current | undefined;

  /** `check` gives a program of the views' present texts. */
  constructor(
    private readonly views: ProjectViews,
    private readonly check: () => CheckedProgram,
  ) {
    this.typed = new Kept(views);
    this.checked = new Kept(views);
  }

  of(fileName: string): TypedFile {
    this.prepare([fileName]);
    return this.typed.get(fileName)!;
  }

  /** For a host that knows which files it will ask about. That takes less time than one file after another. */
  prepare(fileNames: readonly string[]): void {
    const due = fileNames
      .map((name) => this.views.get(name)!)
      .filter((view) => this.typed.get(view.fileName)?.view !== view);
    for (let from = 0; from < due.length; from += FILES_AT_ONCE)
      during("typing operands", () => this.typeOperands(due.slice(from, from + FILES_AT_ONCE)));
  }

  /** The adapters that a file must load. A host may use these where it cannot follow changes to the types. */
  adaptersOf(fileName: string): Adapter[] {
    const view = this.views.get(fileName)!;
    return view.sites.length && this.views.hasAdapters
      ? adaptersBehind(view, this.start([fileName]).program)
      : [];
  }

  /** The beliefs about the expressions of a file, in the program of the views. Nothing, if its annotations do not count. */
  beliefsIn(fileName: string): Beliefs | undefined {
    const { beliefs } = this.start([fileName]);
    return this.isChecked(fileName) ? beliefs : undefined;
  }

  /** The files are looked at side by side, so that their questions can be sent together. */
  private typeOperands(views: readonly View[]): void {
    this.views.read(views);
    const open: View[] = [];
    for (const view of views) {
      if (unprovenIn(view).length) open.push(view);
      else this.typed.set(view.fileName, typedFileOf(view, new Map(), [], NO_GUESSES));
    }
    if (!open.length) return;
    const { program, beliefs, library } = this.start(open.map(({ fileName }) => fileName));
    const located = open.map((view) => view.locate(unprovenIn(view), program.root(view.fileName)));
    const asked = program.queries.dialect.together(
      open.map((view, index) => () => (this.isChecked(view.fileName) ? [...located[index].values()] : [])),
    );
    const answers = beliefs.of(asked.flat()).values();
    for (const [index, view] of open.entries()) {
      const believed = new Map(asked[index].map((node) => [node, answers.next().value!]));
      const types = operandTypesOf(view, program.checker, located[index], believed);
      const guessed = guessTypes(view, program, new Linker(library, view.fileName));
      const adapters = this.views.hasAdapters ? adaptersBehind(view, program) : [];
      this.typed.set(view.fileName, typedFileOf(view, types, adapters, guessed));
    }
  }

  private start(fileNames: readonly string[]): Current {
    this.views.settleUpstreamOf(this.check, fileNames);
    const program = this.check();
    if (this.current?.program !== program) {
      const isChecked = ({ fileName }: TS.SourceFile): boolean => this.isChecked(fileName);
      const beliefs = new Beliefs(program.queries, program.checker.members, isChecked);
      this.current = { program, beliefs, library: new Library(this.views) };
    }
    return this.current;
  }

  /** Whether a file's annotations count. Those of installed packages and of declaration files are taken at their word. */
  private isChecked(fileName: string): boolean {
    const view = this.views.get(fileName);
    return view ? remember(this.checked, fileName, () => this.isSound(view)) : !isJavaScript(fileName);
  }

  /** A type error can put an overloading object behind any annotation of its file, if that file can meet one. */
  private isSound(view: View): boolean {
    const { fileName, source } = view;
    const { queries, root } = this.current!.program;
    const { noCheck, checkJs } = queries.options;
    if (isJavaScript(fileName) && (NO_CHECK.test(source) || !(checkJs || CHECK.test(source)))) return false;
    if (!this.views.reachedByOverloads.has(fileName)) return true;
    if (noCheck || HIDES_ERRORS.test(source)) return false;
    const errors = during("checking types", () => queries.dialect.errorsIn(root(fileName) as TS.SourceFile));
    return !errors.some((error) => isReported(view, error));
  }
}
