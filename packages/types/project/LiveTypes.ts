import { join, resolve } from "node:path";
import { isInstalled, isOwnSource, SymopsError } from "../../compiler";
import {
  digest,
  type HostOptions,
  Inputs,
  lockFilesAbove,
  statsOf,
  withoutMark,
  withSlashes,
} from "../../system";
import type { Compiler } from "./Engine";
import { StoredTypes, type Summary } from "./StoredTypes";
import { nearestTsconfig, tsconfigOf } from "./tsconfigs";
import type { TypedFile } from "./TypedFile";

/** Not every host says when its build is over, so what is new is stored after a pause, and when the process ends. */
const PAUSE_MS = 1000;
const unsaved = new Set<LiveTypes>();
const saveAll = (): void => unsaved.forEach((types) => types.save());

/** The key of every module while the types cannot be read. Compiling the module then reports why. */
const FAILED = "failed";

/**
 * The types of a project on the disk, for a host that compiles one module at a time. After a failure it keeps nothing, and starts afresh at the next question.
 */
export class LiveTypes {
  /** Called after a change that `ownDependencies` does not cover: to a package, say, or to what is global. */
  onWideChange = (): void => {};
  private readonly inputs = new Inputs();
  private loaded: StoredTypes | undefined;
  private pause: NodeJS.Timeout | undefined;
  private hasFailed = false;
  /** The key with which each module was last compiled. */
  private readonly compiled = new Map<string, string>();
  /** The compiled modules that an edit has reached, each with the key that it had before. */
  readonly reached = new Map<string, string>();

  /** `config` is a path from `root`. Without one, the nearest tsconfig counts. */
  constructor(
    private readonly compiler: Compiler,
    private readonly root: string,
    private readonly config: string | undefined,
    private readonly options: HostOptions,
  ) {
    // A lock file changes whenever an install changes what the import of a package leads to.
    this.inputs.add(lockFilesAbove(root));
  }

  /** Throws if the types cannot be read. */
  check(): void {
    this.ask((types) => types.check());
  }

  /** The types for a module with this text. There are none if an earlier plugin has changed it. */
  of(file: string, code: string): TypedFile | undefined {
    const typed = this.forModule(file, ({ service }, fileName) => service.typesOf(fileName));
    return typed?.view.source === withoutMark(code) ? typed : undefined;
  }

  /** The same in short, which may need no compiler. */
  summaryOf(file: string, code: string): Summary | undefined {
    const summary = this.forModule(file, (types, fileName) => types.summaryOf(fileName));
    return summary?.digest === digest(withoutMark(code)) ? summary : undefined;
  }

  /** Stores what has been found out, for later builds. */
  save(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
    if (unsaved.delete(this) && !unsaved.size) process.off("exit", saveAll);
    this.loaded?.save();
  }

  /** A module's key, for a host that may have it in a cache. It is followed from now on, as if it had been compiled. */
  follow(file: string): string {
    const fileName = withSlashes(file);
    this.compiled.set(fileName, this.keyOf(fileName));
    return this.compiled.get(fileName)!;
  }

  /** The user's own files on which a module's output rests, or without one, that of any. */
  ownDependencies(file?: string): string[] {
    const found = this.askUnlessFailed((types) =>
      file
        ? types.service.dependenciesOf(withSlashes(file))
        : (types.check(), new Set(types.inputLists.flat())),
    );
    return [...(found ?? [])].filter((name) => !isInstalled(name) && statsOf(name)?.isFile());
  }

  /** Takes up what has changed on the disk: these files, or if none are named, whatever has. False if nothing has. */
  refresh(files?: readonly string[]): boolean {
    return this.takeUp(this.inputs.takeChanges(files));
  }

  /** Calls `onChange` after each change that the host has not reported: to an installed package, say, or a new file. */
  watch(onChange: () => void): void {
    this.inputs.watch((changed) => this.takeUp(changed) && onChange(), { keepsProcessAlive: false });
  }

  /** Looks again at so many of the modules that are `reached`. Returns those that must now be compiled differently. */
  takeDiffering(count = Infinity): string[] {
    const due = [...this.reached].slice(0, count);
    for (const [name] of due) this.reached.delete(name);
    return due.filter(([name, key]) => key !== this.keyOf(name)).map(([name]) => name);
  }

  stopWatching(): void {
    this.inputs.stopWatching();
  }

  private forModule<A extends { readonly fingerprint: string }>(
    file: string,
    question: (types: StoredTypes, fileName: string) => A | undefined,
  ): A | undefined {
    const fileName = withSlashes(file);
    this.refresh([fileName]);
    this.compiled.set(fileName, FAILED);
    const answer = this.ask((types) => question(types, fileName));
    this.compiled.set(fileName, answer?.fingerprint ?? "");
    return answer;
  }

  /** Differs whenever the types may have a module with the same text compiled differently. */
  private keyOf(fileName: string): string {
    return this.askUnlessFailed((types) => types.summaryOf(fileName)?.fingerprint ?? "") ?? FAILED;
  }

  private takeUp(changed: readonly string[]): boolean {
    if (!changed.length) return false;
    const affected = this.loaded && this.askUnlessFailed((types) => types.edit(changed));
    this.hasFailed = false;
    for (const name of affected ?? this.compiled.keys()) {
      const key = this.reached.get(name) ?? this.compiled.get(name);
      // They stay in the compiler's order, in which a file comes after those that it imports.
      this.reached.delete(name);
      if (key !== undefined && !changed.includes(name)) this.reached.set(name, key);
    }
    if (!affected || ![...affected].every(isOwnSource)) this.onWideChange();
    return true;
  }

  private ask<A>(question: (types: StoredTypes) => A): A {
    const readSince = Date.now();
    try {
      const types = (this.loaded ??= this.load());
      const answer = question(types);
      for (const paths of types.inputLists) this.inputs.add(paths, readSince);
      if (!types.isSaved) this.saveLater();
      this.hasFailed = false;
      return answer;
    } catch (error) {
      this.loaded?.dispose();
      this.loaded = undefined;
      this.hasFailed = true;
      // Any change in the project may mend the failure, so all of it is watched.
      this.inputs.add([
        this.root,
        this.config ? tsconfigOf(resolve(this.root, this.config)) : join(this.root, "tsconfig.json"),
      ]);
      throw error;
    }
  }

  /** For a question that must not stop the host. The failure is reported when a module is compiled. */
  private askUnlessFailed<A>(question: (types: StoredTypes) => A): A | undefined {
    try {
      return this.hasFailed ? undefined : this.ask(question);
    } catch {
      return undefined;
    }
  }

  private saveLater(): void {
    if (!unsaved.size) process.on("exit", saveAll);
    unsaved.add(this);
    this.pause = this.pause?.refresh() ?? setTimeout(() => this.save(), PAUSE_MS).unref();
  }

  private load(): StoredTypes {
    const { root } = this;
    const config = this.config ? tsconfigOf(resolve(root, this.config)) : nearestTsconfig(root);
    if (!config)
      throw new SymopsError(
        `the option "types" needs a tsconfig.json, and there is none in or above ${root}.`,
      );
    return new StoredTypes(this.compiler, config, this.options);
  }
}
