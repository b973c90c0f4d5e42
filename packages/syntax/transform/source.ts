// What `compile` takes and gives.
import type { Adapter, ModuleSystem, OperandType } from "../../compiler";
import type { Guesses } from "../../fusion";
import type { Language } from "./files";

/** How a host sees one file. */
export interface Source {
  readonly file: string;
  readonly language: Language;
  /** How the file loads the runtime if neither its extension nor its own code decides. */
  readonly system: ModuleSystem;
  /** Whether the host runs it as an ES module even if it mentions `module` or `require`. */
  readonly isModule?: boolean;
  /** Whether it runs as a plain script, which has to carry the runtime itself. */
  readonly isScript?: boolean;
  /**
   * For a host that reads only the last source map in a file: the file's URL.
   * The map then names it so, and takes in a map that the file already has.
   */
  readonly url?: string;
  /**
   * The checker's type for the operand with this span, which includes its parentheses and casts. The offsets are
   * UTF-16 units in the text without its BOM.
   */
  readonly typeAt?: (start: number, end: number) => OperandType;
  /** The adapters on which the types say that its operators rest. */
  readonly adapters?: readonly Adapter[];
  /** What the types suggest to fusion. They come with `typeAt`. */
  readonly guesses?: Guesses;
  /** Stands for all that the types say. Without it, output that rests on types is not cached. */
  readonly fingerprint?: string;
}

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: (string | null)[];
  sourceRoot?: string;
  names: string[];
  mappings: string;
}

export interface Compiled {
  readonly code: string;
  readonly map: SourceMap;
}

/** A rewritten text, with its map to the text that was given. */
export interface SplicedCode {
  readonly code: string;
  readonly mappings: string;
}

/** All that compiling a text gives, as it is cached. */
export interface CachedOutput {
  readonly rewritten: SplicedCode | undefined;
  readonly warnings: readonly string[];
}
