import type { Adapter } from "./adapters";
import { analyse, type Analysis } from "./analyse/analyse";
import { Annotations } from "./analyse/annotated";
import type { FileFacts } from "./analyse/bind";
import { checkNesting, type Locate } from "./analyse/nesting";
import type { TypeOracle } from "./analyse/prove";
import { type SourceTree, spansIn } from "./analyse/read-tree";
import { findWarnings, formatWarning } from "./analyse/warnings";
import type { Builder, StatementBuilder } from "./host/builder";
import type { Fuser } from "./host/fusion";
import type { Reader } from "./host/reader";
import { hasInjected } from "./injected-names";
import { lower } from "./lower/lower";
import { type Loading, type PreludeStatements, writePrelude } from "./lower/prelude";
import { unmockRuntime } from "./neighbours/jest";
import { withEarlyImports } from "./neighbours/vitest";
import type { AnnotatedText } from "./operands/annotations";
import {
  type AcceptedInFile,
  findOperandChecks,
  type OperandCheck,
  restoreOperandChecks,
} from "./operands/checks";
import type { Settings } from "./options";
import { lineAndColumn, lineStarts } from "./text/lines";

/** One file as its host has it. `B` is the host's builder. */
interface HostFile<N, B> extends SourceTree<N> {
  readonly fileName: string;
  readonly reader: Reader<N>;
  readonly isJavaScript: boolean;
  /** What the annotations in the user's own file accept, if an earlier tool may have removed them from the text. */
  readonly written?: () => AcceptedInFile;
  readonly typeOf?: TypeOracle<N>;
  /** The adapters on which the types say that its operators rest. */
  readonly adapters?: readonly Adapter[];
  readonly fuser?: Fuser;
  readonly locate: Locate<N>;
  /** Left out by a host that reports warnings when it checks types. */
  readonly warn?: (message: string) => void;
  /** Whether a later tool may move some of the file's code above its imports. */
  readonly mayHoistCode?: boolean;
  createBuilder(analysis: Analysis<N>): B;
  chooseLoading(facts: FileFacts): Loading;
}

interface Compiled<N, S, B> extends PreludeStatements<S> {
  readonly build: B;
  readonly analysis: Analysis<N>;
  /** A comment for each overloaded expression: that it is fused, or why not. */
  readonly notes: readonly string[];
}

/**
 * Rewrites a file's operators through the host's builder, and gives the statements that the host must add to it.
 * Returns nothing if the file stays as it is.
 */
export function compileTree<N, E, S, B>(
  settings: Settings,
  file: HostFile<N, B & Builder<N, E> & StatementBuilder<E, S>>,
): Compiled<N, S, B> | undefined {
  if (settings.scope === "none") return undefined;
  const { locate, warn } = file;
  const spanOf = spansIn(file, file.reader);
  const annotated = { ...file, spanOf };
  const annotations = file.isJavaScript ? undefined : new Annotations(annotated);
  const analysis = analyse(file, file.reader, settings, file.typeOf ?? annotations);
  checkNesting(analysis, locate);
  if (warn)
    for (const { node, message } of findWarnings(analysis)) warn(formatWarning(locate(node), message));

  const fusion = file.fuser?.(analysis, spanOf);
  const build = file.createBuilder(analysis);
  const prelude = lower<N, E>(analysis, build, settings, {
    ...file,
    fusion,
    checks: checksIn(annotated, analysis),
  });
  if (!prelude) return undefined;

  const chosen = file.chooseLoading(analysis);
  const loading = settings.isScript && chosen.endsWith("require") ? "inline" : chosen;
  const statements = file.mayHoistCode ? withEarlyImports<N, E, S>(build, analysis.items) : build;
  const { head, functions } = writePrelude<N, E, S>(statements, prelude, loading);
  if (settings.mayMock) head.unshift(...unmockRuntime<N, E, S>(build, analysis.items, prelude, loading));
  const lines = fusion?.notes.length ? lineStarts(file.text) : [];
  const notes = (fusion?.notes ?? []).map(({ item, text }) => {
    const [line, column] = lineAndColumn(lines, spanOf(item.node).start);
    return `symops: ${file.fileName.replace(/.*[\\/]/, "")}:${line + 1}:${column + 1}: ${text}`;
  });
  return { head, functions, build, analysis, notes };
}

/** A file that comes through a second time has its checks already. */
function checksIn<N>(
  file: HostFile<N, unknown> & AnnotatedText<N>,
  { items, names }: Analysis<N>,
): OperandCheck<N>[] {
  if (hasInjected(names, "decline")) return [];
  const checks = findOperandChecks(file, items);
  return checks.length || !file.written ? checks : restoreOperandChecks(file, items, file.written);
}
