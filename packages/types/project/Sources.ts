import type TS from "typescript";
import type { HostOptions } from "../../system";
import type { ImportGraph } from "./ImportGraph";

/** The user's program at one moment, as its views need to know it, on any version of the compiler. */
export interface Sources {
  /** Every file, with something that stays the same for as long as the file does. */
  readonly files: ReadonlyMap<string, unknown>;
  /** The same for the compiler's options. */
  readonly setup: string;
  /** False under `isolatedDeclarations`, where no declaration may have an inferred type. */
  readonly infersDeclarations: boolean;
  /** Differs whenever a file's text does, from one process to the next. Nothing, for one of the compiler's own. */
  digestOf(fileName: string): string | undefined;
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
