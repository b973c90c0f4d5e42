import type TS from "typescript";
import type { CheckedProgram } from "../../checker/src";
import type { HostOptions } from "../../environment/src";
import type { ImportGraph } from "./ImportGraph";
import type { ProjectViews } from "./ProjectViews";
import type { TypedFiles } from "./TypedFiles";

/** The user's program at one moment, as its views need to know it, on any version of the compiler. */
export interface Sources {
  /** Every file, with something that stays the same for as long as the file does. */
  readonly files: ReadonlyMap<string, unknown>;
  /** The same for the compiler's options. */
  readonly setup: string;
  /** The tree of one of the user's own source files. */
  tree(fileName: string): TS.SourceFile;
  /** The text from which a tree was parsed, if a tool may have changed the tree's own since. */
  textOf?(file: TS.SourceFile): string;
  /** What the host was given for a file. It wins over the file's config. */
  optionsOf(fileName: string): HostOptions;
  /** The files that can declare an operator method or bring one in. */
  overloading(): readonly string[];
  graph(): ImportGraph;
}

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
