import type { Adapter } from "./adapters";
import { analyse, type Analysis } from "./analyse/analyse";
import type { FileFacts } from "./analyse/bind";
import { checkNesting, type Locate } from "./analyse/nesting";
import type { TypeOracle } from "./analyse/prove";
import type { SourceTree } from "./analyse/read-tree";
import { findWarnings, formatWarning } from "./analyse/warnings";
import type { Builder, StatementBuilder } from "./host/builder";
import type { Reader } from "./host/reader";
import { lower } from "./lower/lower";
import { type Loading, type PreludeStatements, writePrelude } from "./lower/prelude";
import { unmockRuntime, withEarlyImports } from "./neighbours";
import type { Settings } from "./options";

/** One file as its host has it. `B` is the host's builder. */
interface HostFile<N, B> extends SourceTree<N> {
  readonly fileName: string;
  readonly reader: Reader<N>;
  readonly typeOf?: TypeOracle<N>;
  /** The adapters on which the types say that its operators rest. */
  readonly adapters?: readonly Adapter[];
  readonly locate: Locate<N>;
  /** Left out by a host that reports warnings when it checks types. */
  readonly warn?: (message: string) => void;
  /** Whether a later tool may move some of the file's code above its imports. */
  readonly mayHoistCode?: boolean;
  createBuilder(analysis: Analysis<N>): B;
  chooseLoading(facts: FileFacts): Loading;
}

/**
 * Rewrites a file's operators through the host's builder, and gives the statements that the host must add to it.
 * Returns nothing if the file stays as it is.
 */
export function compileTree<N, E, S, B>(
  settings: Settings,
  file: HostFile<N, B & Builder<N, E> & StatementBuilder<E, S>>,
): (PreludeStatements<S> & { build: B; analysis: Analysis<N> }) | undefined {
  if (settings.scope === "none") return undefined;
  const { locate, warn } = file;
  const analysis = analyse(file, file.reader, settings, file.typeOf);
  checkNesting(analysis, locate);
  if (warn)
    for (const { node, message } of findWarnings(analysis)) warn(formatWarning(locate(node), message));

  const build = file.createBuilder(analysis);
  const prelude = lower<N, E>(analysis, build, settings, file);
  if (!prelude) return undefined;

  const loading = file.chooseLoading(analysis);
  const statements = file.mayHoistCode ? withEarlyImports<N, E, S>(build, analysis.items) : build;
  const { head, functions } = writePrelude<N, E, S>(statements, prelude, loading);
  if (settings.mayMock) head.unshift(...unmockRuntime<N, E, S>(build, analysis.items, prelude, loading));
  return { head, functions, build, analysis };
}
