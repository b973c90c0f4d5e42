import { join, resolve } from "node:path";
import { isInstalled, isOwnSource } from "../../compiler/src";
import {
  type HostOptions,
  Inputs,
  lockFilesAbove,
  statsOf,
  SymopsError,
  withSlashes,
} from "../../environment/src";
import { isJavaScript } from "../../typescript-syntax/src";
import type { Engine } from "./Engine";
import { ProjectService } from "./ProjectService";
import { tsconfigOf, nearestTsconfig } from "./tsconfigs";
import type { TypedFile } from "./TypedFiles";

interface Loaded {
  readonly engine: Engine;
  readonly service: ProjectService;
}

/** The key of every module while the types cannot be read. Compiling the module then reports why. */
const FAILED = "failed";

/**
 * The types of a project on the disk, for a host that compiles one module at a time. It is the one judge of which
 * modules a change makes stale. After a failure it keeps nothing, and starts afresh at the next question.
 */
export class LiveTypes {
  /** Called after a change that `ownDependencies` does not cover: to a package, say, or to what is global. */
  onWideChange = (): void => {};
  private readonly inputs = new Inputs();
  private loaded: Loaded | undefined;
  private hasFailed = false;
  /** The key with which each module was last compiled. */
  private readonly compiled = new Map<string, string>();
  /** The compiled modules that an edit may have reached. */
  private readonly suspects = new Set<string>();

  /** `config` is a path from `root`. Without one, the nearest tsconfig counts. */
  constructor(
    private readonly startEngine: () => Engine,
    private readonly root: string,
    private readonly config: string | undefined,
    private readonly options: HostOptions,
  ) {
    // They stand for what decides where an import of a package leads.
    this.inputs.add(lockFilesAbove(root));
  }

  /** Throws if the types cannot be read. */
  check(): void {
    this.ask(() => {});
  }

  /** The types for a module with this text. There are none if an earlier plugin has changed it. */
  of(file: string, code: string): TypedFile | undefined {
    const fileName = withSlashes(file);
    this.refresh([fileName]);
    this.compiled.set(fileName, FAILED);
    const typed = this.ask((service) => service.typesOf(fileName));
    this.compiled.set(fileName, typed?.fingerprint ?? "");
    return typed?.source === code.replace(/^\uFEFF/, "") ? typed : undefined;
  }

  /** A module's key, for a host that may have it in a cache. It is followed from now on, as if it had been compiled. */
  follow(file: string): string {
    const fileName = withSlashes(file);
    this.compiled.set(fileName, this.keyOf(fileName));
    return this.compiled.get(fileName)!;
  }

  /** The user's own files on which a module's output rests, or without one, that of any. */
  ownDependencies(file?: string): string[] {
    const found = this.askUnlessFailed((service) =>
      file ? service.dependenciesOf(withSlashes(file)) : service.inputs,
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

  /** The modules that have been compiled, have not been edited, and must now be compiled differently. */
  takeStale(): string[] {
    const stale = [...this.suspects].filter((name) => this.compiled.get(name) !== this.keyOf(name));
    this.suspects.clear();
    return stale;
  }

  stopWatching(): void {
    this.inputs.stopWatching();
  }

  /** Differs whenever the types may have a module with the same text compiled differently. */
  private keyOf(fileName: string): string {
    return this.askUnlessFailed((service) => service.typesOf(fileName)?.fingerprint ?? "") ?? FAILED;
  }

  private takeUp(changed: readonly string[]): boolean {
    if (!changed.length) return false;
    const affected =
      this.loaded && this.askUnlessFailed((service) => service.edit(editsOf(changed, service)));
    this.hasFailed = false;
    for (const name of affected ?? this.compiled.keys())
      if (this.compiled.has(name) && !changed.includes(name)) this.suspects.add(name);
    if (!affected || ![...affected].every(isOwnSource)) this.onWideChange();
    return true;
  }

  private ask<A>(question: (service: ProjectService) => A): A {
    const readSince = Date.now();
    try {
      const { service } = this.loaded ?? this.load();
      const answer = question(service);
      for (const paths of service.inputLists) this.inputs.add(paths, readSince);
      this.hasFailed = false;
      return answer;
    } catch (error) {
      this.loaded?.engine.dispose();
      this.loaded = undefined;
      this.hasFailed = true;
      // What will put it right is not known.
      this.inputs.add([
        this.root,
        this.config ? tsconfigOf(resolve(this.root, this.config)) : join(this.root, "tsconfig.json"),
      ]);
      throw error;
    }
  }

  /** For a question that must not stop the host. The failure is reported when a module is compiled. */
  private askUnlessFailed<A>(question: (service: ProjectService) => A): A | undefined {
    try {
      return this.hasFailed ? undefined : this.ask(question);
    } catch {
      return undefined;
    }
  }

  private load(): Loaded {
    const { root } = this;
    const config = this.config ? tsconfigOf(resolve(root, this.config)) : nearestTsconfig(root);
    if (!config)
      throw new SymopsError(
        `the option "types" needs a tsconfig.json, and there is none in or above ${root}.`,
      );
    const engine = this.startEngine();
    try {
      return (this.loaded = { engine, service: new ProjectService(engine, config, this.options) });
    } catch (error) {
      engine.dispose();
      throw error;
    }
  }
}

/** A bundler's own output may lie among the sources. JavaScript that no tsconfig takes in changes nothing. */
function editsOf(changed: readonly string[], service: ProjectService): string[] {
  const known = service.inputs;
  const isStranger = (name: string): boolean => isJavaScript(name) && !known.has(name);
  const listed = changed.some(isStranger) ? service.readConfigs() : [];
  return [...changed.filter((name) => !isStranger(name)), ...listed];
}
