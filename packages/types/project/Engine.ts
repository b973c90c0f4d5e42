// The one interface over TypeScript 5.9, 6 and 7. A host that is written against it runs on all of them.
import type TS from "typescript";
import type { Span } from "../../compiler";
import type { HostOptions, Looks } from "../../system";
import type { CheckedProgram } from "../checker/checker";
import type { ProjectViews } from "./ProjectViews";
import type { TypedFiles } from "./TypedFiles";

/** The texts that files have been given in an editor, or by `symops eject`, in place of those on the disk. */
export type Unsaved = ReadonlyMap<string, string>;

/** An error, at its place in the user's own text. */
export interface Problem extends Span {
  readonly code: number;
  readonly text: string;
  readonly isSyntax: boolean;
}

/** A project that lasts through edits. */
export interface LiveProject {
  readonly views: ProjectViews;
  readonly typed: TypedFiles;
  /** The files that it reads, configs too, but for the compiler's own. It is a new list after each edit. */
  readonly inputs: readonly string[];
  /** Returns the files that are stale. */
  edit(fileNames: readonly string[]): Set<string>;
  /** The program of the views as they now are. */
  check(): CheckedProgram;
  /** A file's syntax errors, or else the type errors of its view. Where no view is rewritten, they are stock tsc's. */
  problemsIn(fileName: string): Problem[];
  /** The JavaScript that `symops tsc` writes for a file. */
  outputOf(fileName: string): string | undefined;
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

export interface EngineSettings {
  /** Is told where the compiler looks for files. */
  readonly looks?: Looks;
  /** They win over each tsconfig's. */
  readonly compilerOptions?: TS.CompilerOptions;
  /** Whether TypeScript 7 starts the content mappers of a tsconfig. Only the user may ask for that. */
  readonly runExternalCode?: boolean;
}

/** A compiler that has not been started. */
export interface Compiler {
  /** Tells it from any other. */
  readonly name: string;
  start(settings?: EngineSettings): Engine;
}
