// What the project service needs of each version of the compiler.
import type { HostOptions, Looks } from "../../system";
import type { ProjectViews } from "./ProjectViews";
import type { TypedFiles } from "./TypedFiles";

/** The texts that files have been given in an editor, or by `symops eject`, in place of those on the disk. */
export type Unsaved = ReadonlyMap<string, string>;

/** A project that lasts through edits. */
export interface LiveProject {
  readonly views: ProjectViews;
  readonly typed: TypedFiles;
  /** The files that it reads, configs too, but for the compiler's own. It is a new list after each edit. */
  readonly inputs: readonly string[];
  /** Returns the files that are stale. */
  edit(fileNames: readonly string[]): Set<string>;
}

/** What a tsconfig says before any source is read. */
export interface ConfigSummary {
  readonly fileNames: readonly string[];
  readonly projectReferences?: readonly { path: string }[];
  /** The tsconfig and those that it extends. */
  readonly configFiles: readonly string[];
  /** Where a new file may join the project though nothing imports it. */
  readonly folders: readonly string[];
  readonly options: { readonly allowJs?: boolean; readonly checkJs?: boolean };
  readonly ours: HostOptions;
}

/** One version of the compiler, as the project service drives it. */
export interface Engine<Project extends LiveProject = LiveProject> {
  read(config: string): ConfigSummary;
  /** A project that reads those that it refers to from their sources, as an editor does. */
  open(config: string, optionsOf: (fileName: string) => HostOptions, unsaved: Unsaved): Project;
  dispose(): void;
}

/** A compiler that has not been started. */
export interface Compiler {
  /** Tells it from any other. */
  readonly name: string;
  /** The engine notes in `looks` where it looks for files. */
  start(looks: Looks): Engine;
}
