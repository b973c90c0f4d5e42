// What the project service needs of each version of the compiler.
import type { CheckedProgram } from "../../checker/src";
import type { HostOptions } from "../../environment/src";
import type { ProjectViews } from "./ProjectViews";
import type { TypedFiles } from "./TypedFiles";

/** The texts that files have been given in an editor. Undefined stands for what is now on the disk, if anything. */
export type Edits = ReadonlyMap<string, string | undefined>;

/** A project that lasts through edits. */
export interface LiveProject {
  readonly views: ProjectViews;
  readonly typed: TypedFiles;
  /** The files that it reads, configs too, but for the compiler's own. It is a new list after each edit. */
  readonly inputs: readonly string[];
  /** Returns the files whose errors, operand types or output may have changed. */
  edit(edits: Edits): Set<string>;
  /** A program of the views' present texts. */
  check(): CheckedProgram;
}

/** What a tsconfig says before any source is read. */
export interface ConfigSummary {
  readonly fileNames: readonly string[];
  readonly references: readonly string[];
  /** The tsconfig and those that it extends. */
  readonly configFiles: readonly string[];
  /** Where a new file may join the project though nothing imports it. */
  readonly folders: readonly string[];
  readonly ours: HostOptions;
}

/** One version of the compiler, as the project service drives it. */
export interface Engine<Project extends LiveProject = LiveProject> {
  read(config: string): ConfigSummary;
  /** A project that reads those that it refers to from their sources, as an editor does. */
  open(config: string, optionsOf: (fileName: string) => HostOptions, unsaved: Edits): Project;
  dispose(): void;
}
